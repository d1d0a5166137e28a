import type { Agreed } from "./agreed.ts";
import type { Implementation } from "./implementation.ts";
import { type Judgement, runCases } from "./run-cases.ts";
import { testCase, type TestCase, type Untestable } from "./test-case.ts";

/** What an implementation made of a program. */
export type Trial = Agreed &
  ((Judgement & { readonly test: TestCase }) | (Untestable & { readonly verdict: "inconclusive" }));

export type FailedTrial = Extract<Trial, { verdict: "disagree" }>;

export const isFailed = (trial: Trial): trial is FailedTrial => trial.verdict === "disagree";

/** The most programs in one process. */
export const batchSize = 200;

/** A trial for each program, in order. It runs no more than is asked for. */
export async function* trials(
  implementation: Implementation,
  programs: readonly Agreed[],
): AsyncGenerator<Trial> {
  for (let from = 0; from < programs.length; from += batchSize) {
    const batch = programs.slice(from, from + batchSize);
    const tests = batch.map((each) => testCase(each.program, each.outcome, implementation.target));
    const judgements = runCases(
      implementation,
      tests.filter((test) => "standalone" in test),
    );
    for (const [index, test] of tests.entries()) {
      const { program, outcome } = batch[index]!;
      if ("reason" in test) yield { program, outcome, verdict: "inconclusive", ...test };
      else yield { program, outcome, test, ...((await judgements.next()).value as Judgement) };
    }
  }
}

/** Runs the programs on an implementation. Each disagreement has been confirmed alone. */
export async function judge(
  implementation: Implementation,
  programs: readonly Agreed[],
): Promise<Trial[]> {
  const all: Trial[] = [];
  for await (const trial of trials(implementation, programs)) all.push(trial);
  return all;
}
