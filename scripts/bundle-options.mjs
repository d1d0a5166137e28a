// What the builds for Node share: those of bundle.mjs, and those with a seeded bug.
import { root } from "./install.mjs";
import { programTextForEsbuild } from "./program-text.mjs";

/** @satisfies {import("esbuild").BuildOptions} */
export const forNode = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["tsx", "fast-check"],
  plugins: [programTextForEsbuild],
  metafile: true,
  logLevel: "warning",
};

/** @satisfies {import("esbuild").BuildOptions} */
export const asModules = {
  ...forNode,
  format: "esm",
  outExtension: { ".js": ".mjs" },
  splitting: true,
  banner: {
    js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
};

/** The entries that the command line starts by name, from its own folder. */
export const workers = {
  worker: "packages/cli/src/campaign/worker.ts",
  "check-worker": "packages/cli/src/check/worker.ts",
};
