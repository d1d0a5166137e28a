// Bundles the command line into dist/.
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const worker = "packages/cli/src/campaign/worker.ts";

rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: { cli: "packages/cli/src/main.ts", ...(existsSync(root + worker) && { worker }) },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["tinypool", "tsx", "fast-check"],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  logLevel: "warning",
});
