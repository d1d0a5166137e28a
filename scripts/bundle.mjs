// Bundles the command line, its worker and the API.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { asModules, forNode } from "./bundle-options.mjs";
import { root } from "./install.mjs";
import { writeLicences } from "./licences.mjs";

/** tsx works only when it is imported as a module, which the launcher does for the script. */
const tsxThroughLauncher = {
  name: "tsx",
  setup(bundler) {
    bundler.onResolve({ filter: /^tsx\// }, ({ path }) => ({ path, namespace: "tsx" }));
    bundler.onLoad({ filter: /./, namespace: "tsx" }, ({ path }) => ({
      contents: `export const tsImport = async (...args) => (await importModule("${path}")).tsImport(...args);`,
    }));
  },
};

const builds = await Promise.all([
  build({
    ...asModules,
    entryPoints: {
      worker: "packages/cli/src/campaign/worker.ts",
      index: "packages/harness/src/api/index.ts",
    },
    outdir: "dist",
  }),
  build({
    ...forNode,
    entryPoints: ["packages/cli/src/launcher.ts"],
    outfile: "dist/cli.js",
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
  }),
  // One function, which the launcher calls. A command's modules still run only when it is asked for.
  build({
    ...forNode,
    entryPoints: ["packages/cli/src/main.ts"],
    outfile: "dist/main.js",
    format: "cjs",
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: '(function (require, moduleUrl, importModule) { "use strict";' },
    plugins: [...forNode.plugins, tsxThroughLauncher],
    footer: { js: "})" },
  }),
]);

writeLicences(join(root, "dist"), builds);
writeFileSync(join(root, "dist/package.json"), `{ "type": "commonjs" }\n`);

// The launcher reads one byte a character. esbuild has escaped all but regular expressions.
const main = join(root, "dist/main.js");
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(main, readFileSync(main, "utf8").replace(/[\u0080-\uffff]/g, escaped));

const typicalPrograms = ["examples/papers/resume-twice.sml", "examples/rule34/stale-handler.sml"];
execFileSync(process.execPath, ["dist/cli.js", "check", ...typicalPrograms], {
  cwd: root,
  env: { ...process.env, CONCORD_KEEP_BYTECODE: "1" },
  stdio: ["ignore", "ignore", "inherit"],
});
