import { defaultEngines, weakerDefinitions } from "./engines.ts";
import type { Program } from "./program.ts";
import type { Result, Runner, RunOptions } from "./runner.ts";
import { type Verdict, verdictOf } from "./verdict.ts";

/** Enough steps for ordinary programs, and few enough that an endless one stops in seconds. */
export const defaultFuel = 5_000_000;

export interface Report {
  readonly verdict: Verdict;
  readonly results: readonly Result[];
}

/** What `check` runs unless told otherwise. */
export const enginesFor = (program: Program): Runner[] => [
  ...defaultEngines,
  ...weakerDefinitions(program),
];

/** Runs a program on each engine, and compares. `fuel` bounds each run separately. */
export function checkProgram(
  program: Program,
  engines: readonly Runner[] = enginesFor(program),
  options: RunOptions = {},
): Report {
  const results = engines.map((engine) => engine.run(program, { fuel: defaultFuel, ...options }));
  return { verdict: verdictOf(results), results };
}
