// Bundles the command line, its workers and the API.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { asModules, forNode, workers } from "./bundle-options.mjs";
import { root } from "./install.mjs";
import { writeLicences } from "./licences.mjs";

const builds = await Promise.all([
  build({
    ...asModules,
    entryPoints: {
      ...workers,
      index: "packages/harness/src/api/index.ts",
    },
    outdir: "dist",
  }),
  // Node starts one CommonJS file sooner than modules. A command's code still runs only when asked for.
  build({
    ...forNode,
    entryPoints: ["packages/cli/src/main.ts"],
    outfile: "dist/cli.js",
    format: "cjs",
    minifyWhitespace: true,
    define: { "import.meta.url": "moduleUrl" },
    banner: {
      js: '#!/usr/bin/env node\n"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;',
    },
  }),
]);

writeLicences(join(root, "dist"), builds);
writeFileSync(join(root, "dist/package.json"), `{ "type": "commonjs" }\n`);
