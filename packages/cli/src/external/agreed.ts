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
export function agreedBy(
  engines: readonly Runner[],
  program: Program,
  fuel: number,
): Agreed | undefined {
  const outcome = agreedOutcome(checkProgram(program, engines, { fuel }).results);
  return outcome && outcome.status !== "wrong" ? { program, outcome } : undefined;
}
