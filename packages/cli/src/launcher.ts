// dist/cli.js. Compiling the bundle would be a third of a short run, so the build keeps V8's
// bytecode for it. Another version of Node rejects that, and compiles the source as usual.
// This file is built as CommonJS, which Node starts sooner than a module.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const filename = join(__dirname, "main.js");
const bytecode = `${filename}.cache`;

const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

// Functions are compiled when first called, so the build asks for the bytecode after a typical run.
if (process.env.CONCORD_KEEP_BYTECODE)
  process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));

// A script has no `require`, `import.meta` or `import` of its own.
const main = script.runInThisContext() as (...provided: unknown[]) => void;
main(require, pathToFileURL(filename).href, (name: string) => import(name));
