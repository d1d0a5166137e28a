import type { Engine } from "@concord/core";
import { checkProgram, defaultFuel, type Report } from "../check.ts";
import { allEngines, engineNamed, usualEngine } from "../engines.ts";
import { coreRunner, type Result, type Runner } from "../runner.ts";
import { asProgram, type Subject } from "./text.ts";

interface Fuel {
  /** A bound on the steps of each run, or 0 for none. The default is that of `concord check`. */
  readonly fuel?: number;
}

const bound = ({ fuel = defaultFuel }: Fuel): Fuel => ({ fuel: fuel || Infinity });

function runnerOf(engine: string | Engine): Runner {
  const runner = typeof engine === "string" ? engineNamed(engine) : coreRunner(engine);
  if (runner) return runner;
  const known = allEngines.map(({ name }) => name).join(", ");
  throw new RangeError(`unknown engine ${JSON.stringify(engine)}; expected one of ${known}`);
}

/** Runs a program on one engine: a built-in one by name, or your own. */
export function run(
  subject: Subject,
  options: Fuel & { readonly engine?: string | Engine } = {},
): Result {
  const program = asProgram(subject);
  return runnerOf(options.engine ?? usualEngine(program.language)).run(program, bound(options));
}

/** Runs a program on several engines, by default the five semantics, and compares. */
export const check = (
  subject: Subject,
  options: Fuel & { readonly engines?: readonly (string | Engine)[] } = {},
): Report => checkProgram(asProgram(subject), options.engines?.map(runnerOf), bound(options));
