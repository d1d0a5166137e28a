// What `check` and its workers say to each other. It is all plain data.
import type { Discipline } from "@concord/core";
import type { Result } from "@concord/harness";
import type { Input } from "../sources.ts";

/** A program as text, since a term cannot leave its thread. */
export interface Subject {
  readonly input: Input;
  readonly continuations: Discipline;
  readonly ruleTexts: readonly string[];
}

export interface Request extends Subject {
  /** A built-in one. */
  readonly engine: string;
  readonly fuel: number;
  readonly tentative: boolean;
  /** In shared memory. The worker keeps the steps so far in its one element. */
  readonly progress: Float64Array;
}

export interface TimedResult extends Result {
  readonly seconds: number;
}

export function timed(run: () => Result): TimedResult {
  const start = performance.now();
  return { ...run(), seconds: (performance.now() - start) / 1000 };
}
