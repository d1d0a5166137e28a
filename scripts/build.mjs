// Builds dist/. With --quick it does nothing unless a source has changed, and leaves out the type
// declarations, which only the package needs.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, root } from "./install.mjs";

function fingerprint() {
  const sources = readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`);
  const files = [...sources, "examples", "scripts"]
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .concat(join(root, "package.json"), join(root, "pnpm-lock.yaml"));
  const versions = files.map((file) => `${file} ${statSync(file).mtimeMs}`);
  return createHash("sha256").update(versions.join("\n")).digest("hex");
}

const quick = process.argv.includes("--quick");
const [stamp, current] = [join(root, "dist/.sources"), fingerprint()];

install();
if (!quick || !existsSync(stamp) || readFileSync(stamp, "utf8") !== current) {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  // These import the tools that `install` has just provided.
  await import("./bundle.mjs");
  await import("./bundle-playground.mjs");
  if (!quick) await import("./declarations.mjs");
  writeFileSync(stamp, current);
}
