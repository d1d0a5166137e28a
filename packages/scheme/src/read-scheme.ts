// Text is read as syntax, expanded to expressions whose variables are resolved, and lowered to the
// core. Lowering comes last because it needs to know which variables are ever assigned.
import { attempt, checkNesting, type Diagnostic, type Dialect, type Term } from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import { Bounds } from "./bounds.ts";
import { Expander } from "./expander/expander.ts";
import { expandProgram } from "./expander/program.ts";
import { featuresOf } from "./features.ts";
import { Lowering } from "./lower/lowering.ts";
import { readModule } from "./reader/module.ts";

export interface SchemeProgram {
  readonly term: Term;
  readonly warnings: readonly Diagnostic[];
}

/** Reads a program. A `#lang` line in the text overrides `dialect`. */
export const readScheme = (text: string, dialect: Dialect): Either<Diagnostic, SchemeProgram> =>
  attempt(() => {
    const module = readModule(text, dialect);
    const bounds = new Bounds(text.length);
    const expander = new Expander(featuresOf(module), bounds);
    const lowering = new Lowering(expander.library, bounds);
    const term = bounds.watch(() => lowering.program(expandProgram(module.forms, expander)));
    return { term: checkNesting(term), warnings: expander.globals.warnings() };
  });
