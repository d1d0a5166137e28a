// Bundles the command line, its worker and the API. They share chunks, and a command loads only its own.
import { build } from "esbuild";
import { root } from "./install.mjs";

const entryPoints = {
  cli: "packages/cli/src/main.ts",
  worker: "packages/cli/src/campaign/worker.ts",
  index: "packages/harness/src/api/index.ts",
};

await build({
  absWorkingDir: root,
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["tsx", "fast-check"],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  logLevel: "warning",
});
