// Shrinks a program while it keeps its scope, its types and its kind of fault.
import { isRight } from "fp-ts/lib/Either.js";
import { type Program, readProgram } from "../program.ts";
import type { Runner } from "../runner.ts";
import { groupByAnswer, isFinished } from "../verdict.ts";
import { descend } from "./descend.ts";
import { type Examination, examine, faultOf, searchFuel } from "./examine.ts";
import {
  keepsItsTypes,
  smallerSpecimens,
  sourceOf,
  type Specimen,
  withTidyNames,
} from "./specimen.ts";

/** Tells whether other programs show the fault that one did. */
export class Witness {
  /** One engine from each of two sides. Most candidates fail on these alone. */
  private readonly opponents: readonly Runner[];
  private fuel = searchFuel;

  constructor(
    private readonly engines: readonly Runner[],
    /** Of the last program that showed the fault. */
    public latest: Examination,
  ) {
    const sides = groupByAnswer(latest.results).map(([first]) => first!.engine);
    this.opponents = engines.filter(({ name }) => name === sides[0] || name === sides.at(-1));
    this.note(latest);
  }

  shownBy(program: Program): boolean {
    const { engines, opponents, fuel } = this;
    const screens = opponents.length === 2 && engines.length > 2;
    if (screens && examine(program, opponents, fuel).verdict === "agree") return false;
    const examination = examine(program, engines, fuel);
    if (faultOf(examination)?.pattern !== faultOf(this.latest)?.pattern) return false;
    this.note(examination);
    return true;
  }

  /** A candidate that needs far more steps than its parent has most likely become endless. */
  private note(examination: Examination): void {
    this.latest = examination;
    const steps = examination.results.filter(isFinished).map((result) => result.steps);
    if (steps.length > 0) this.fuel = searchFuel + 2 * Math.min(...steps);
  }
}

export interface Reduced {
  readonly specimen: Specimen;
  /** Whether its source, read back, shows the fault. Once one does, every later one does. */
  readonly replays: boolean;
}

/** Yields the best so far after every trial. Only a candidate that passes `admits` replays. */
export function* shrinkSpecimen(
  start: Specimen,
  witness: Witness,
  admits: (specimen: Specimen) => boolean = () => true,
): Generator<Reduced> {
  function replayed(specimen: Specimen): boolean {
    const read = readProgram(sourceOf(specimen), specimen.language, specimen);
    return isRight(read) && admits(specimen) && witness.shownBy(read.right);
  }
  let best: Reduced = { specimen: start, replays: replayed(start) };
  function accepts(specimen: Specimen): boolean {
    const { latest } = witness;
    const shown = keepsItsTypes(specimen) && witness.shownBy(specimen);
    const replays = shown && replayed(specimen);
    if (replays || (shown && !best.replays)) best = { specimen, replays };
    else witness.latest = latest;
    return best.specimen === specimen;
  }

  yield best;
  for (const trials = descend(start, smallerSpecimens, accepts); !trials.next().done;) yield best;
  // A fault of scope may need the very names that it has.
  accepts(withTidyNames(best.specimen));
  yield best;
}
