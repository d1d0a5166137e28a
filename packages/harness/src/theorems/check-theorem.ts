import fc from "fast-check";
import type { Theorem } from "./theorem.ts";

export interface TheoremOptions {
  /** The same seed gives the same cases. The default is 1. */
  readonly seed?: number;
  /** Replaces the theorem's own number of cases. */
  readonly count?: number;
}

export interface TheoremReport extends Pick<Theorem, "name" | "statement" | "source" | "expected"> {
  readonly status: Theorem["expected"];
  /** The cases tried, up to and including the first counterexample. Shrinking adds none. */
  readonly cases: number;
  /** Those of them that met the premise in a way that tests the claim. */
  readonly nontrivial: number;
  /** Shrunk, as source text. */
  readonly counterexample: string | null;
  /** How the counterexample breaks the claim. */
  readonly reason: string | null;
  readonly seed: number;
  /** Whether the status is the expected one, and rests on enough non-trivial cases. */
  readonly passed: boolean;
}

export const defaultCount = 1000;

/** A claim that holds on fewer non-trivial cases than this has not been tested. */
export const leastNontrivial = (cases: number): number => Math.max(1, Math.ceil(cases / 50));

/** Bounds the time that one counterexample takes, without making the result depend on a clock. */
const mostShrinkingTrials = 20_000;

/** Tries a claim on generated cases. If its `test` throws, so does this: that refutes nothing. */
export function checkTheorem<Case>(
  theorem: Theorem<Case>,
  { seed = 1, count = theorem.count ?? defaultCount }: TheoremOptions = {},
): TheoremReport {
  let [cases, nontrivial, shrinkingTrials] = [0, 0, 0];
  let smallest: { instance: Case; reason: string } | undefined;
  let fault: { instance: Case; cause: unknown } | undefined;

  function survives(instance: Case): boolean {
    if (smallest && ++shrinkingTrials > mostShrinkingTrials) return true;
    const trial = theorem.test(instance);
    if (!smallest) cases++;
    if (!smallest && trial.kind !== "trivial") nontrivial++;
    if (trial.kind === "refuted") smallest = { instance, reason: trial.reason };
    return trial.kind !== "refuted";
  }

  const property = fc.property(theorem.cases, (instance) => {
    try {
      return fault !== undefined || survives(instance);
    } catch (cause) {
      fault = { instance, cause };
      return false;
    }
  });
  fc.check(property, { seed, numRuns: count });

  const { name, statement, source, expected } = theorem;
  if (fault) {
    const { instance, cause } = fault;
    const message = `the test of ${name} threw ${String(cause)} on ${theorem.show(instance)}`;
    throw new Error(message, { cause });
  }
  const status = smallest ? "refuted" : "holds";
  return {
    ...{ name, statement, source, expected, status, cases, nontrivial },
    counterexample: smallest ? theorem.show(smallest.instance).trimEnd() : null,
    reason: smallest?.reason ?? null,
    seed,
    passed: status === expected && (status === "refuted" || nontrivial >= leastNontrivial(cases)),
  };
}
