// However a campaign ends, and whatever an engine does to its worker, no finding is lost.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { cli, concord, folderWith } from "../concord.ts";

/** An engine that answers 0 to every term, but does `action` on those that `test` picks. */
const engine = (test: string, action: string) => `
  import { existsSync, writeFileSync } from "node:fs";
  export default { name: "faulty", run(term) {
    if (${test}) { ${action} }
    return { status: "value", value: 0 };
  } };`;

// The first three terms of the enumeration are `0`, `1` and `fn x => x`.
function fuzzWith(source: string) {
  const args = [
    "--enumerate",
    "2",
    "--features",
    "none",
    "--timeout",
    "0.5",
    "--jobs",
    "1",
    "--json",
  ];
  const cwd = folderWith({ "faulty.mjs": source });
  const run = concord(["fuzz", "--engine", "machine,./faulty.mjs", ...args], { cwd });
  expect(run.status).toBe(1);
  return run.json()[0];
}

const identity = `term.body?.kind === "variable"`;

test.each([
  ["crash", "process.exit(7)", "exited with code 7"],
  ["hang", "for (;;);", "no answer in 0.5 s"],
])("a worker's %s is a finding, beside those before it", (kind, action, message) => {
  expect(fuzzWith(engine(identity, action)).findings).toMatchObject([
    { kind: "disagreement", source: "1" },
    {
      kind,
      source: "fn x => x",
      results: [{ engine: "faulty", message: expect.stringContaining(message) }],
    },
  ]);
});

test("a worker that dies only once is not blamed on a program, and none is skipped", () => {
  const die = `console.log("dying"); writeFileSync("died", ""); process.exit(1);`;
  expect(fuzzWith(engine(`${identity} && !existsSync("died")`, die))).toMatchObject({
    programs: 5,
    failures: 4,
    findings: [{ kind: "disagreement" }],
  });
});

test.skipIf(process.platform === "win32")("Ctrl-C prints and saves what was found", async () => {
  const out = folderWith();
  const args = ["--engine", "machine,msos-rule34", "--time", "2m", "--jobs", "1", "--seed", "1"];
  const child = spawn(process.execPath, [cli, "fuzz", ...args, "--out", out, "--json"]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const [printed, closed] = [text(child.stdout), once(child, "close")];
  while (readdirSync(out).length === 0 && child.exitCode === null) await setTimeout(20);
  child.kill("SIGINT");

  const { ended, findings } = JSON.parse(await printed);
  expect([ended, (await closed)[0]]).toEqual(["interrupt", 1]);
  const saved = readdirSync(out).map((name) => join(out, name));
  expect(findings.map(({ file }) => file).sort()).toEqual(saved.sort());
});
