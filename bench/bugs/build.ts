// Temporary builds of the command line. A bug exists only in the bundler's memory and in these.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { asModules, workers } from "../../scripts/bundle-options.mjs";
import { inRepository } from "../measure.ts";
import { type Bug, withBug } from "./bug.ts";

const scratch = mkdtempSync(join(tmpdir(), "concord-bugs-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
symlinkSync(inRepository("node_modules"), join(scratch, "node_modules"), "junction");
writeFileSync(join(scratch, "package.json"), JSON.stringify({ type: "module" }));

const seeding = (bug: Bug): Plugin => ({
  name: bug.name,
  setup(bundler) {
    const file = inRepository(bug.file);
    const contents = withBug(bug, readFileSync(file, "utf8"));
    let loaded = false;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (path !== file) return undefined;
      loaded = true;
      return { contents, loader: "ts" };
    });
    bundler.onEnd(() => ({ errors: loaded ? [] : [{ text: `nothing imports ${bug.file}` }] }));
  },
});

/** Bundles the command line and its worker, and gives the path of the command line. */
export async function buildWith(bug: Bug | undefined): Promise<string> {
  const outdir = join(scratch, bug?.name ?? "unpatched");
  await build({
    ...asModules,
    entryPoints: { cli: "packages/cli/src/main.ts", ...workers },
    outdir,
    plugins: [...asModules.plugins, ...(bug ? [seeding(bug)] : [])],
    logLevel: "silent",
  });
  return join(outdir, "cli.mjs");
}
