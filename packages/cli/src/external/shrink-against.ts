import { sizeOf } from "@concord/core";
import { defaultEngines, type Program } from "@concord/harness";
import { blockSize, smallerBlocks, smallerTerms, tidyNames } from "@concord/harness/search";
import { type Agreed, agreedBy } from "./agreed.ts";
import type { Implementation } from "./implementation.ts";
import { type FailedTrial, isFailed, judge, type Trial, trials } from "./judge.ts";

export interface ShrinkOptions {
  /** The answer that a smaller program must have. By default, that of the five semantics. */
  readonly agreed?: (program: Program, fuel: number) => Promise<Agreed | undefined>;
  /** After this it ends, with the best so far. */
  readonly abandon?: AbortSignal;
  /** It starts no new round after this long. */
  readonly seconds?: number;
}

/** Enough that most rounds find a smaller program, and few enough to run in one process. */
const roundSize = 100;

export const programSize = (program: Program): number =>
  "block" in program ? blockSize(program.block) : "term" in program ? sizeOf(program.term) : 0;

function* smallerPrograms(program: Program): Generator<Program> {
  if ("term" in program) for (const term of smallerTerms(program.term)) yield { ...program, term };
  if ("block" in program)
    for (const block of smallerBlocks(program.block)) yield { ...program, block };
}

const agreedHere = (program: Program, fuel: number): Promise<Agreed | undefined> =>
  Promise.resolve(agreedBy(defaultEngines, program, fuel));

/** The smallest program found that fails in the same way, and whether no smaller one is left. */
export async function shrinkAgainst(
  implementation: Implementation,
  original: FailedTrial,
  { agreed = agreedHere, abandon, seconds = 120 }: ShrinkOptions = {},
): Promise<{ trial: FailedTrial; shrunk: boolean }> {
  const deadline = performance.now() + 1000 * seconds;
  const isOver = (): boolean => abandon?.aborted === true || performance.now() > deadline;
  // Engines count steps differently, and the outcome has the least count.
  const fuel = 100_000 + 200 * original.outcome.steps;
  // Each candidate that hangs costs a whole time-out, so the search allows less.
  const timeout = Math.min(implementation.timeout, 1 + 4 * implementation.startUp);
  const hasty = { ...implementation, timeout };

  const failsAlike = (trial: Trial): trial is FailedTrial =>
    isFailed(trial) && trial.fault === original.fault;

  async function smaller({ program }: FailedTrial): Promise<FailedTrial | undefined> {
    const candidates = smallerPrograms(program);
    for (let exhausted = false; !exhausted && !isOver();) {
      const round: Agreed[] = [];
      while (round.length < roundSize && !exhausted && !isOver()) {
        const next = candidates.next();
        const candidate = next.done ? undefined : await agreed(next.value, fuel);
        exhausted = next.done === true;
        if (candidate) round.push(candidate);
      }
      round.sort((a, b) => programSize(a.program) - programSize(b.program));
      for await (const trial of trials(hasty, round)) {
        if (failsAlike(trial)) return trial;
        if (isOver()) break;
      }
    }
    return undefined;
  }

  let best = original;
  for (let next; (next = await smaller(best));) best = next;
  const shrunk = !isOver();
  // The names may be what it fails on, and a hang must also outlast the full time-out.
  const { program } = best;
  const tidy = "term" in program ? [{ ...program, term: tidyNames(program.term) }] : [];
  for (const candidate of best.fault === "hang" ? [...tidy, program] : tidy) {
    const [trial] = await judge(implementation, [{ ...best, program: candidate }]);
    if (trial && failsAlike(trial)) return { trial, shrunk };
  }
  return best.fault === "hang" ? { trial: original, shrunk: false } : { trial: best, shrunk };
}
