import type { Outcome } from "@concord/core";

export type Verdict = "agree" | "disagree" | "inconclusive";

export const isFinished = ({ status }: Outcome): boolean =>
  status === "value" || status === "exception" || status === "wrong";

const sameStatus = (a: Outcome, b: Outcome): boolean =>
  a.status === b.status && a.exitStatus === b.exitStatus;

/** Engines may explain a `wrong` differently, and count steps differently. */
export const sameAnswer = (a: Outcome, b: Outcome): boolean =>
  sameStatus(a, b) && a.value === b.value && a.output === b.output;

/** Whether no amount of fuel could make two runs agree. Both must have supported the program. */
export function conflict(a: Outcome, b: Outcome): boolean {
  if (isFinished(a) && isFinished(b)) return !sameAnswer(a, b);
  const mayCatchUp = (behind: Outcome, ahead: Outcome): boolean =>
    !isFinished(behind) && ahead.output.startsWith(behind.output);
  return !mayCatchUp(a, b) && !mayCatchUp(b, a);
}

/** Running out of fuel is never agreement, and neither is one engine alone. */
export function verdictOf(outcomes: readonly Outcome[]): Verdict {
  const ran = outcomes.filter(({ status }) => status !== "unsupported");
  if (ran.some(({ status }) => status === "crash")) return "disagree";
  if (ran.some((a, index) => ran.slice(index + 1).some((b) => conflict(a, b)))) return "disagree";
  return ran.length >= 2 && ran.every(isFinished) ? "agree" : "inconclusive";
}

/** The runs that gave each answer, largest group first. */
export function groupByAnswer<Run extends Outcome>(runs: readonly Run[]): Run[][] {
  const groups: Run[][] = [];
  for (const run of runs.filter(({ status }) => status !== "unsupported")) {
    const group = groups.find(([first]) => sameAnswer(first!, run));
    if (group) group.push(run);
    else groups.push([run]);
  }
  return groups.sort((a, b) => b.length - a.length);
}

/** The first part of two answers that differs, in the order in which a run produces them. */
export interface Difference {
  readonly part: "output" | "status" | "value";
  /** Into that part's text. */
  readonly offset: number;
}

export function firstDifference(a: Outcome, b: Outcome): Difference {
  const offset = (x = "", y = ""): number => {
    let common = 0;
    while (common < x.length && x[common] === y[common]) common++;
    return common;
  };
  if (a.output !== b.output) return { part: "output", offset: offset(a.output, b.output) };
  if (!sameStatus(a, b)) return { part: "status", offset: 0 };
  return { part: "value", offset: offset(a.value, b.value) };
}
