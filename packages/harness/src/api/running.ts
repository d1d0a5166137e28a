import { LimitReached } from "@concord/core";
import { checkProgram, type Report, tentativeMemory } from "../check.ts";
import { engineNamed, usualEngine } from "../engines.ts";
import { defaultFuel } from "../fuel.ts";
import type { Language } from "../program.ts";
import { coreRunner, type Result, type Runner } from "../runner.ts";
import { checkTheorem as tryTheorem } from "../theorems/check-theorem.ts";
import { guarded } from "./arguments.ts";
import type { AnyEngine, OptIn, Subject } from "./opt-in.ts";
import { asProgram } from "./text.ts";

interface Options {
  /** A bound on the steps of each run, or 0 for none. */
  readonly fuel?: number;
  /** How to read a subject that is text. The default is SML. */
  readonly language?: Language;
}

const bound = (fuel: number | undefined): number | undefined =>
  fuel === undefined ? undefined : fuel || Infinity;

const runnerOf = (engine: string | AnyEngine): Runner =>
  typeof engine === "string" ? engineNamed(engine)! : coreRunner(engine);

/** Stops runs that fill the caller's heap. It cannot collect the garbage, so it allows as much again. */
function growthGuard(): () => void {
  let start: number | undefined;
  return () => {
    const used = process.memoryUsage().heapUsed;
    if (used - (start ??= used) > 2 * tentativeMemory) throw new LimitReached("out of memory");
  };
}

/** Runs a program on one engine: a built-in one by name, or your own. */
export const run = guarded(
  "run",
  (
    subject: Subject<OptIn>,
    options: Options & { readonly engine?: string | AnyEngine } = {},
  ): Result => {
    const program = asProgram(subject, options.language);
    const runner = runnerOf(options.engine ?? usualEngine(program.language));
    return runner.run(program, { fuel: bound(options.fuel) ?? defaultFuel });
  },
);

/** Runs a program on several engines, by default the five semantics, and compares. */
export const check = guarded(
  "check",
  (
    subject: Subject<OptIn>,
    options: Options & { readonly engines?: readonly (string | AnyEngine)[] } = {},
  ): Report =>
    checkProgram(asProgram(subject, options.language), options.engines?.map(runnerOf), {
      fuel: bound(options.fuel),
      pollTentative: growthGuard(),
    }),
);

/** Tries a claim on generated cases. If its `test` throws, so does this: that refutes nothing. */
export const checkTheorem = guarded("checkTheorem", tryTheorem);
