// An implementation's result, for people and as JSON.
import { escapeText } from "@concord/core";
import { standaloneText } from "@concord/harness";
import { clip } from "../table.ts";
import type { Implementation } from "./implementation.ts";
import type { FailedTrial } from "./judge.ts";
import type { Judgement } from "./run-cases.ts";

type Shown = FailedTrial | Exclude<Judgement, { verdict: "disagree" }>;

const longestProgram = 40;
const width = 100;

/** Plain lines. For a disagreement they are a bug report: the program, and both outputs. */
export function renderTrial({ name }: Implementation, trial: Shown): string[] {
  switch (trial.verdict) {
    case "agree":
      return [`${name} gives the same answer`];
    case "inconclusive":
      return [`${name} was not compared: ${trial.reason}`];
    case "disagree":
      return bugReport(name, trial);
  }
}

function bugReport(name: string, { test, run }: FailedTrial): string[] {
  const program = test.standalone.expression.split("\n").filter((line) => line !== "");
  let common = 0;
  while (common < test.expected.length && test.expected[common] === run.stdout[common]) common++;
  const start = common < width / 2 ? 0 : common - width / 4;
  const excerpt = (text: string): string =>
    clip(`${start > 0 ? "…" : ""}"${escapeText(text.slice(start, start + width))}"`, width);
  return [
    `${name} ${run.reason ?? "prints something else"}`,
    ...(program.length <= longestProgram ? program.map((line) => `    ${clip(line, 200)}`) : []),
    `  expected: ${excerpt(test.expected)}`,
    `  printed:  ${excerpt(run.stdout)}`,
    ...run.stderr
      .split("\n", 200)
      .filter((line) => line.trim() !== "")
      .slice(0, 3)
      .map((line) => `  stderr:   ${clip(line, width)}`),
  ];
}

/** A disagreement has the whole file that was run, as `program`. */
export function trialJson({ name }: Implementation, trial: Shown): object {
  const common = { implementation: name, verdict: trial.verdict };
  if (trial.verdict === "agree") return common;
  if (trial.verdict === "inconclusive") return { ...common, reason: trial.reason };
  const { fault, run, test } = trial;
  return {
    ...common,
    fault,
    reason: run.reason,
    program: standaloneText(test.standalone),
    expected: test.expected,
    output: run.stdout.slice(0, test.expected.length + 2 ** 12),
    stderr: run.stderr.slice(0, 2 ** 12),
  };
}
