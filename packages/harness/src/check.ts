import { defaultEngines, weakerDefinitions } from "./engines.ts";
import { defaultFuel, fuelForTheSameWork, secondsOfFuel } from "./fuel.ts";
import type { Program } from "./program.ts";
import type { Result, Runner, RunOptions } from "./runner.ts";
import { isFinished, type Verdict, verdictOf } from "./verdict.ts";

export interface Report {
  readonly verdict: Verdict;
  readonly results: readonly Result[];
}

/** What `check` runs unless told otherwise. */
export const enginesFor = (program: Program): Runner[] => [
  ...defaultEngines,
  ...weakerDefinitions(program),
];

/** One run that a check asks for. */
export interface Attempt {
  readonly engine: Runner;
  readonly fuel: number;
  /** The program may be endless, for all that is known, so its memory should be kept small. */
  readonly tentative: boolean;
}

/** What a tentative run may keep alive, in bytes. The process then stays under 500 MiB. */
export const tentativeMemory = 224 * 2 ** 20;

/**
 * Decides which runs a check makes. It yields those that may go side by side, and is given their
 * results. With no `fuel`, the engines try one by one, fastest first, until one finishes. The others
 * then get what the same work may cost them.
 */
export function* planCheck(
  program: Program,
  engines: readonly Runner[],
  fuel: number | undefined,
): Generator<Attempt[], Report, Result[]> {
  const results = new Map<Runner, Result>();
  const ranOut = (result: Result): boolean => result.status === "out-of-fuel";
  const fastestFirst = engines.toSorted((a, b) => secondsOfFuel(b) - secondsOfFuel(a));

  for (const engine of fastestFirst) {
    if (fuel !== undefined) break;
    // Where a faster engine ran out, only a fault in one of the two can let this one finish.
    const allowed = [...results.values()].some(ranOut) ? defaultFuel : secondsOfFuel(engine);
    const result = (yield [{ engine, fuel: allowed, tentative: true }])[0]!;
    results.set(engine, result);
    if (isFinished(result)) fuel = fuelForTheSameWork(program, result.steps);
  }

  if (fuel !== undefined) {
    const deservesMore = (result: Result | undefined): boolean =>
      result === undefined || (ranOut(result) && result.steps < fuel);
    // The slowest start first, so that the cores finish together.
    const rest = fastestFirst.filter((engine) => deservesMore(results.get(engine))).reverse();
    const later = yield rest.map((engine) => ({ engine, fuel, tentative: false }));
    rest.forEach((engine, at) => results.set(engine, later[at]!));
  }

  const inOrder = engines.map((engine) => results.get(engine)!);
  return { verdict: verdictOf(inOrder), results: inOrder };
}

export interface CheckOptions extends RunOptions {
  /** Takes the place of `poll` in a tentative run. It should stop one that passes `tentativeMemory`. */
  readonly pollTentative?: RunOptions["poll"];
}

/** Runs a program on each engine in turn, and compares. `fuel` bounds each run separately. */
export function checkProgram(
  program: Program,
  engines: readonly Runner[] = enginesFor(program),
  options: CheckOptions = {},
): Report {
  const run = ({ engine, fuel, tentative }: Attempt): Result =>
    engine.run(program, {
      ...options,
      fuel,
      poll: tentative ? options.pollTentative : options.poll,
    });
  const plan = planCheck(program, engines, options.fuel);
  let next = plan.next();
  while (!next.done) next = plan.next(next.value.map(run));
  return next.value;
}
