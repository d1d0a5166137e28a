// Asks SML/NJ for the types of each program, and writes recorded.json.
// Run it, with `sml` on the path, after changing a program: node packages/types/test/smlnj/record.js
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { programs } from "./programs.js";

const driver = `
  open SMLofNJ.Cont;
  val () = (print "\\nSTART\\n"; use "program.sml"; print "\\nACCEPTED\\n");
`;

const folder = mkdtempSync(join(tmpdir(), "concord-types-"));
writeFileSync(join(folder, "driver.sml"), driver);
let implementation;

function ask({ name, text }) {
  writeFileSync(join(folder, "program.sml"), text);
  const run = spawnSync("sml", ["driver.sml"], { cwd: folder, input: "", timeout: 60_000 });
  if (run.error) throw run.error;
  const [banner, report] = String(run.stdout).split("\nSTART\n");
  implementation = banner.split(" [built")[0];
  const error = /^program\.sml:(\d+)\.\d+(?:-(\d+)\.\d+)? Error: (.*)$/m.exec(report);
  if (error) return { error: error[3], lines: [error[1], error[2] ?? error[1]].map(Number) };
  if (!report.includes("\nACCEPTED\n"))
    throw new Error(`${name} did not finish:\n${report}${run.stderr}`);
  const unwrapped = report.replaceAll(/\s*\n +/g, " ");
  const bindings = [...unwrapped.matchAll(/^val (\S+) = .* : (.*)$/gm)];
  return { types: Object.fromEntries(bindings.map(([, variable, type]) => [variable, type])) };
}

try {
  const answers = Object.fromEntries(programs.map((program) => [program.name, ask(program)]));
  const recorded = JSON.stringify({ format: 1, implementation, answers }, null, 2);
  writeFileSync(new URL("recorded.json", import.meta.url), `${recorded}\n`);
} finally {
  rmSync(folder, { recursive: true });
}
