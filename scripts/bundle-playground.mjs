// Bundles the playground into dist/playground. The worker's code and the examples go inside the one
// script, so a page that has loaded needs no server, and index.html also opens straight from a folder.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "esbuild";
import { root } from "./install.mjs";
import { writeLicences } from "./licences.mjs";
import { programTextForEsbuild } from "./program-text.mjs";

const [source, outdir] = [join(root, "packages/playground/src"), join(root, "dist/playground")];

const shared = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  plugins: [programTextForEsbuild],
  target: "es2023",
  logLevel: "warning",
};

const examples = readdirSync(join(root, "examples"), { recursive: true })
  .filter((file) => /\.(sml|scm|rkt|blk|fct|rules)$/.test(file))
  .sort()
  .map((file) => ({
    path: file.replaceAll(sep, "/"),
    text: readFileSync(join(root, "examples", file), "utf8"),
  }));

const worker = await build({
  ...shared,
  entryPoints: [join(source, "worker/main.ts")],
  write: false,
});

const page = await build({
  ...shared,
  entryPoints: [join(source, "main.tsx"), join(source, "styles/page.css")],
  entryNames: "[name]",
  loader: { ".woff2": "file" },
  define: {
    WORKER_CODE: JSON.stringify(worker.outputFiles[0].text),
    EXAMPLE_FILES: JSON.stringify(examples),
  },
});

// Browsers fetch a linked icon again whenever the address changes, which is on every edit.
const icon = `data:image/svg+xml;base64,${readFileSync(join(source, "icon.svg"), "base64")}`;
const html = readFileSync(join(source, "index.html"), "utf8").replace("icon.svg", icon);
writeFileSync(join(outdir, "index.html"), html);
copyFileSync(join(source, "icon.svg"), join(outdir, "icon.svg"));

// The folder gets copied to other hosts, so the licences of what is bundled travel with it.
writeLicences(outdir, [worker, page]);
