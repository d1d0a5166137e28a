// A Scheme that needs only Node: `node mock-scheme.mjs FAULT FILE`. It has Concord run the file.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync, writeSync } from "node:fs";

const [fault, file] = process.argv.slice(2);
let text = readFileSync(file, "utf8");

// Invoking a continuation returns, as if it were the identity function.
if (fault === "no-jump") text = text.replaceAll("(call/cc", "((lambda (f) (f (lambda (v) v)))");

if (fault === "flood" && text.includes("777")) for (;;) writeSync(1, "y".repeat(2 ** 12));

const isBatch = text.split("CONCORDMARK").length > 10;

if ((fault === "hang" && text.includes("777")) || (fault === "hang-on-batch" && isBatch)) {
  const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 100_000)"]);
  if (process.env.PIDS) writeFileSync(process.env.PIDS, `${process.pid} ${child.pid}`);
} else {
  writeFileSync(file, text);
  process.argv.splice(2, Infinity, "run", "--engine", "machine", file);
  await import("../../../../dist/cli.js");
}
