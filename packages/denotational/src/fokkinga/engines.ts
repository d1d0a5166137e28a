import { admits, type BlockLevel, type BlockProgram, leastLevel } from "@concord/block";
import { allFeatures, type Engine } from "@concord/core";
import type { SealedProc } from "./declarations.ts";
import { Env } from "./environment.ts";
import { constructs, Run } from "./run.ts";
import { directMeanings } from "./section-3.ts";
import { continuationMeanings, type Definition, type Revision } from "./section-4.ts";
import { section5 } from "./section-5.ts";
import { section6 } from "./section-6.ts";
import { section7 } from "./section-7.ts";
import { section8, section8AsPrinted } from "./section-8.ts";
import { nullc } from "./state.ts";

type Runner = Engine<BlockProgram>["run"];

/** One of Fokkinga's definitions of `Ms`. It answers `unsupported` for a program above its level. */
export interface EscapeEngine extends Engine<BlockProgram> {
  readonly level: BlockLevel;
  /** Skips the static check. A jump that is too strong then goes wrong, if it is reached. */
  readonly runUnchecked: Runner;
}

const direct: Runner = (program, host) => {
  const run = new Run(host);
  const body = directMeanings(run)(program.body);
  return run.answer(program, (s) => body(new Env<SealedProc>(), s));
};

export const withContinuations =
  <Proc>(definition: Definition<Proc>, revise?: Revision<Proc>): Runner =>
  (program, host) => {
    const run = new Run(host);
    const body = continuationMeanings(definition, run, revise)(program.body);
    return run.answer(program, (s) => body(nullc, new Env<Proc>(), s));
  };

const weakestEngine: Readonly<Record<BlockLevel, string>> = {
  none: "escape-none",
  single: "escape-single",
  multiple: "escape-multiple",
  block: "escape-block",
  unrestricted: "escape",
};

function engine(level: BlockLevel, section: string, runUnchecked: Runner): EscapeEngine {
  const run: Runner = (program, host) => {
    const least = leastLevel(program);
    if (admits(level, least.level)) return runUnchecked(program, host);
    const message = `${least.reason}, which needs ${weakestEngine[least.level]}`;
    return { status: "unsupported", message, span: least.jump?.span };
  };
  return {
    name: weakestEngine[level],
    description: `Fokkinga's section ${section}`,
    rules: constructs.filter((construct) => construct !== "escape" || level !== "none"),
    level,
    run: level === "unrestricted" ? runUnchecked : run,
    runUnchecked,
  };
}

/** From the weakest to the strongest, and then section 8 as printed. */
export const escapeEngines: readonly EscapeEngine[] = [
  engine("none", "3: no jumps, in direct style", direct),
  engine("single", "5: escapes from one block", withContinuations(section5)),
  engine("multiple", "6: escapes from nested escape blocks", withContinuations(section6)),
  engine("block", "7: escapes from any block", withContinuations(section7)),
  {
    ...engine(
      "unrestricted",
      "8, repaired: escapes from procedures too",
      withContinuations(section8),
    ),
    features: allFeatures,
  },
  {
    ...engine(
      "unrestricted",
      "8 as printed: an escape from a procedure loses the caller's state",
      withContinuations(section8AsPrinted),
    ),
    name: "escape-printed",
  },
];
