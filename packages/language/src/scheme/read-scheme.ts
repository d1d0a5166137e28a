// Text is read as syntax, expanded to expressions whose variables are resolved, and lowered to the
// core. Lowering comes last because it needs to know which variables are ever assigned.
import type { Either } from "fp-ts/lib/Either.js";
import { checkNesting } from "../core/check-nesting.ts";
import type { Term } from "../core/term.ts";
import type { Dialect } from "../primitives/scheme/values.ts";
import { attempt, type Diagnostic } from "../source/diagnostic.ts";
import { Expander } from "./expander/expander.ts";
import { featuresOf } from "./features.ts";
import { expandProgram } from "./expander/program.ts";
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
    const expander = new Expander(featuresOf(module), text.length);
    const program = expandProgram(module.forms, expander);
    const term = checkNesting(new Lowering(expander.library).program(program));
    return { term, warnings: expander.globals.warnings() };
  });
