import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { concord, folderWith, isInstalled } from "./concord.ts";

const five = ["msos", "denotational", "cps", "machine", "escape"];
const trace = (...args) => concord(["trace", ...args]);
const jump = "1 + callcc (fn k => 2 * throw k 3)";

test.each(five)("%s reports a capture, two resumptions and a raise", (engine) => {
  const source = "(prompt (fn () => 2 * control (fn k => k (k 7))); raise Div) handle Div => 0";
  const lines = trace("--engine", engine, "--only", "control", "--json", "-e", source).json();
  expect(lines.at(-1).result).toMatchObject({ engine, status: "value", value: "0" });
  const events = lines.slice(0, -1).map(({ event }) => event);
  expect(events).toEqual(["capture", "resume", "resume", "raise"]);
});

test("a window continues where the last one ended", () => {
  const steps = (...window) => trace("--json", ...window, "-e", jump).json();
  const first = steps("--count", "3");
  expect(first.at(-1)).toEqual({ next: 4 });
  expect([...first.slice(0, -1), ...steps("--from", "4")]).toEqual(steps());
});

test("an endless program's trace ends with its window", () => {
  expect(trace("-e", "while true do ()")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--from 1001"),
  });
});

test("the machine's trace marks the frames that a capture takes", () => {
  const source = "1 + prompt (fn () => 2 * control (fn k => k 7))";
  expect(trace("--only", "control", "-e", source).stdout).toContain(
    "⟨2 * □⟩ · prompt · 1 + □ · top",
  );
});

test("an MSOS trace shows the signal of rule 20, and on request its derivation", () => {
  const args = ["--engine", "msos", "--only", "control", "-e", "2 * control (fn k => k 7)"];
  expect(trace(...args).stdout).not.toContain("derivation");
  expect(trace("--derivation", ...args).stdout).toMatch(
    /derivation +\[23\][^]*\[20\].*-\{control some/,
  );
});

describe.skipIf(!isInstalled("pdflatex"))("with pdflatex", () => {
  const awkward = `val a_b' = "\\\\input{x} 100% $&#^~ é λ 😀" val () = print a_b'; ${jump}`;

  test.each(five)("a trace of %s compiles, whatever the program's text", (engine) => {
    const latex = trace(
      "--engine",
      engine,
      "--format",
      "latex",
      "--derivation",
      "--count",
      "40",
      "-e",
      awkward,
    );
    const cwd = folderWith({ "trace.tex": latex.stdout });
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "trace.tex"], {
      cwd,
      input: "",
      encoding: "utf8",
    });
    expect(status, stdout).toBe(0);
  });
});
