// Writes NAME.out beside each Scheme and Racket program, from real Guile and Racket:
//   node packages/harness/test/scheme/record.mjs [FILE...]
import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folders = ["programs", "../../../../examples/scheme", "../../../../examples/racket"];

const everyProgram = () =>
  folders
    .map((folder) => fileURLToPath(new URL(folder, import.meta.url)))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((file) => /\.(?:rkt|scm)$/.test(file));

for (const file of process.argv.length > 2 ? process.argv.slice(2) : everyProgram()) {
  // Guile's compiler would make the whole file one form, with one continuation.
  const [command, ...options] = file.endsWith(".rkt") ? ["racket"] : ["guile", "--no-auto-compile"];
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const output = execFileSync(command, [...options, file], { env, timeout: 60_000 });
  writeFileSync(file.replace(/\.\w+$/, ".out"), output);
}
