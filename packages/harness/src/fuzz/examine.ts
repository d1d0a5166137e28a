// Runs one program on several engines, and says what kind of fault it shows, if any.
import { outOfSteps } from "@concord/core";
import type { Program } from "../program.ts";
import type { Result, Runner } from "../runner.ts";
import { groupByAnswer, isFinished, verdictOf } from "../verdict.ts";

/** Nearly every generated program that ends does so within this many steps, on every engine. */
export const searchFuel = 2000;

export interface Fault {
  /** A `lag` runs out of much more fuel than another engine needs. A `hang` never returns. */
  readonly kind: "disagreement" | "crash" | "lag" | "hang";
  /** Which engines side with which, and how each side ends if that is where they differ. */
  readonly pattern: string;
}

export interface Examination {
  readonly results: readonly Result[];
  readonly verdict: Fault | "agree" | "inconclusive";
}

export const faultOf = ({ verdict }: Examination): Fault | undefined =>
  typeof verdict === "string" ? undefined : verdict;

/** Engines count steps differently, but none needs this many times those of another. */
const retryFuel = (steps: number): number => Math.max(50 * searchFuel, Math.min(500 * steps, 5e7));

export function examine(
  program: Program,
  engines: readonly Runner[],
  fuel = searchFuel,
): Examination {
  let results = engines.map((engine) => engine.run(program, { fuel }));
  let verdict = verdictOf(results);
  if (verdict === "agree") return { results, verdict };

  const steps = results.filter(isFinished).map((result) => result.steps);
  if (steps.length > 0) {
    const more = { fuel: Math.max(fuel, retryFuel(Math.max(...steps))) };
    results = results.map((result, index) =>
      result.message === outOfSteps ? engines[index]!.run(program, more) : result,
    );
    verdict = verdictOf(results);
  }
  if (verdict === "agree") return { results, verdict };
  const having = (status: Result["status"]): Result[] =>
    results.filter((result) => result.status === status);
  const blame = (kind: Fault["kind"], culprits: readonly Result[]): Examination => ({
    results,
    verdict: { kind, pattern: `${kind} ${namesOf(culprits)}` },
  });
  if (having("crash").length > 0) return blame("crash", having("crash"));
  if (verdict === "disagree") {
    return { results, verdict: { kind: "disagreement", pattern: sidesOf(results) } };
  }
  const lags = steps.length > 0 && having("out-of-fuel").length > 0;
  return lags ? blame("lag", having("out-of-fuel")) : { results, verdict };
}

const namesOf = (results: readonly Result[]): string =>
  results.map(({ engine }) => engine).join(",");

function sidesOf(results: readonly Result[]): string {
  // How far an unfinished run got says nothing about which side it is on.
  const groups = groupByAnswer(
    results.map((result) => (isFinished(result) ? result : { ...result, output: "" })),
  );
  const endAlike = new Set(groups.map(([first]) => first!.status)).size === 1;
  return groups
    .map((group) => namesOf(group) + (endAlike ? "" : ` ${group[0]!.status}`))
    .join(" | ");
}
