import type { Outcome } from "@concord/core";
import { checkProgram, type Program, type Runner, verdictOf } from "@concord/harness";

/** A program, and the answer on which the semantics agree. */
export interface Agreed {
  readonly program: Program;
  readonly outcome: Outcome;
}

/** The common answer, with the fewest steps that it took. One engine alone is taken at its word. */
export function agreedOutcome(results: readonly Outcome[]): Outcome | undefined {
  const ran = results.filter(({ status }) => status !== "unsupported");
  if (verdictOf(ran.length === 1 ? [...ran, ...ran] : ran) !== "agree") return undefined;
  return ran.reduce((least, each) => (each.steps < least.steps ? each : least));
}

/** The program with its answer, if the engines agree that it gives a value or an exception. */
export function agreedOn(program: Program, results: readonly Outcome[]): Agreed | undefined {
  const outcome = agreedOutcome(results);
  return outcome && outcome.status !== "wrong" ? { program, outcome } : undefined;
}

/** Runs the engines in this thread, and gives what they agree on. */
export const agreedBy = (
  engines: readonly Runner[],
  program: Program,
  fuel: number,
): Agreed | undefined => agreedOn(program, checkProgram(program, engines, { fuel }).results);
