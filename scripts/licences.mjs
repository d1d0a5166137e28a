import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./install.mjs";

function noticeOf(folder) {
  const read = (file) => readFileSync(join(root, folder, file), "utf8");
  const { name, license } = JSON.parse(read("package.json"));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  return `== ${name} ==\n\n${file ? read(file).trim() : license}\n`;
}

/** Writes licences.txt: Concord's own, then that of each library that these builds took in. */
export function writeLicences(outdir, builds) {
  const libraries = builds
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [".", ...new Set(libraries.sort())].map(noticeOf);
  writeFileSync(join(outdir, "licences.txt"), notices.join("\n"));
}
