// Whatever a plug-in engine does, and whenever it does it, a campaign ends with a report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { cli, concord, folderWith } from "../concord.ts";

/** An engine that does `action`, and then answers 0. */
const engine = (action, onLoading = "") => `
  import { execSync } from "node:child_process";
  let runs = 0;
  ${onLoading}
  export default { name: "faulty", run(term) { runs++; ${action}; return { status: "value", value: 0 }; } };`;

// These cost no time of the processor's. No thread can be stopped inside the first.
const hang = `execSync("sleep 100")`;
const impatient = ["--timeout", "1"];
const abort = `process.kill(process.pid, "SIGKILL")`;

function fuzzWith(source, args, env = {}) {
  const cwd = folderWith({ "faulty.mjs": source });
  const common = ["--features", "none", "--seed", "1", "--jobs", "1", "--json"];
  const run = concord(["fuzz", "--engine", "machine,./faulty.mjs", ...args, ...common], {
    cwd,
    env,
  });
  expect(run.status, run.stderr).toBe(1);
  return run.json()[0];
}

const kinds = ({ findings }) => findings.map(({ kind }) => kind).sort();

describe.skipIf(process.platform === "win32")("a campaign reports a plug-in that", () => {
  test("exhausts memory in one allocation, and what it did before", () => {
    const flood = `if (term.kind === "lambda") globalThis.kept = [new Array(2e7).fill(0), new Array(2e7).fill(0)]`;
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    expect(fuzzWith(engine(flood), ["--enumerate", "2"], env)).toMatchObject({
      ended: "failures",
      findings: [
        { kind: "disagreement", source: "1" },
        { kind: "crash", results: [{ message: expect.stringContaining("memory") }] },
      ],
    });
  });

  test.each([
    ["hang", "await new Promise(() => setInterval(() => {}, 1000));"],
    ["crash", abort],
  ])("meets a %s on loading", (kind, action) => {
    expect(fuzzWith(engine("", action), ["--count", "1e6", ...impatient]).findings).toMatchObject([
      { kind, results: [{ engine: "faulty", message: expect.stringContaining("on loading") }] },
    ]);
  });

  test("hangs on a program that only shrinking makes", () => {
    // Its first run is in the search, and its next two confirm the finding and replay it.
    const action = `if (runs > 3) ${hang}; return { status: "wrong", message: "always" }`;
    const report = fuzzWith(engine(action), ["--generator", "typed", "--count", "1", ...impatient]);
    expect(kinds(report)).toEqual(["disagreement", "hang"]);
    const [smaller, larger] = report.findings;
    expect([smaller.kind, smaller.size < larger.size]).toEqual(["hang", true]);
  });

  test("dies of age, and on no one program", () => {
    const action = `if (runs > 3) process.exit(1); return { status: "unsupported", message: "" }`;
    const report = fuzzWith(engine(action), ["--enumerate", "4", "--max-failures", "1"]);
    expect(kinds(report)).toEqual(["crash"]);
  });

  test("hangs beside an external implementation", () => {
    const against = ["--against", `'${process.execPath}' '${cli}' run {}`, "--lang", "scheme"];
    expect(kinds(fuzzWith(engine(hang), [...against, "--count", "1", ...impatient]))).toEqual([
      "hang",
    ]);
  });
});

test("a plug-in that cannot be loaded is still bad input", () => {
  const cwd = folderWith({ "faulty.mjs": "export default 1" });
  const { status, stderr } = concord(["fuzz", "--engine", "machine,./faulty.mjs"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^\.\/faulty.mjs: the default/)]);
});

describe("a plug-in has a worker's stack", () => {
  // At 64 bytes or more a frame, this is too deep for the main thread's megabyte.
  const deep = engine("const down = (n) => (n === 0 ? 0 : 1 + down(n - 1)); down(25_000)");

  test.each([
    ["run", "--engine", "./deep.mjs", "-e", "0"],
    ["trace", "--engine", "./deep.mjs", "-e", "0"],
    ["shrink", "--engine", "machine,./deep.mjs", "-e", "0"],
    ["equiv", "--engine", "./deep.mjs", "--count", "2", "0", "1"],
  ])("under %s", (...args) => {
    const { status, stdout } = concord([...args, "--json"], {
      cwd: folderWith({ "deep.mjs": deep }),
    });
    expect([status, stdout]).toEqual([0, expect.not.stringContaining("crash")]);
    expect(stdout).toMatch(/"value"|"unfinished":0/);
  });

  test.skipIf(process.platform === "win32")(
    "and Ctrl-C still ends shrink in good order",
    async () => {
      const slow = `if (runs > 1) { console.error("shrinking"); execSync("sleep 0.2"); }`;
      const args = [
        "shrink",
        "--engine",
        "machine,./slow.mjs",
        "-e",
        "1 + 2 * 3 + 4 * 5",
        "--json",
      ];
      const cwd = folderWith({ "slow.mjs": engine(slow) });
      const child = spawn(process.execPath, [cli, ...args], { cwd });
      onTestFinished(() => void child.kill("SIGKILL"));
      for (let count = 0; count < 2; count++) await once(child.stderr, "data");
      child.kill("SIGINT");
      expect(JSON.parse(await text(child.stdout))).toMatchObject({ shrunk: false });
    },
  );
});
