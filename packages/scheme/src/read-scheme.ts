// Text is read as syntax, expanded to expressions whose variables are resolved, and lowered to the
// core. Lowering comes last because it needs to know which variables are ever assigned.
import { attempt, checkNesting, type Diagnostic, type Dialect, type Term } from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import { Bounds } from "./bounds.ts";
import { Expander } from "./expander/expander.ts";
import { expandProgram } from "./expander/program.ts";
import { type Features, featuresOf } from "./features.ts";
import { Lowering } from "./lower/lowering.ts";
import { type Module, readModule } from "./reader/module.ts";

export interface SchemeProgram {
  readonly term: Term;
  readonly warnings: readonly Diagnostic[];
}

function translate(
  { forms }: Module,
  features: Features,
  textLength: number,
): { term: Term; expander: Expander } {
  const bounds = new Bounds(textLength);
  const expander = new Expander(features, bounds);
  const lowering = new Lowering(expander.library, bounds);
  return { term: bounds.watch(() => lowering.program(expandProgram(forms, expander))), expander };
}

/** Reads a program. A `#lang` line in the text overrides `dialect`. */
export const readScheme = (text: string, dialect: Dialect): Either<Diagnostic, SchemeProgram> =>
  attempt(() => {
    const module = readModule(text, dialect);
    const spelled = featuresOf(module);
    const first = translate(module, spelled, text.length);
    // A program that has a `catch` or a `yield` of its own must not pay for the library's.
    const needed = featuresOf(module, first.expander.library.used);
    const isExact = JSON.stringify(needed) === JSON.stringify(spelled);
    const { term, expander } = isExact ? first : translate(module, needed, text.length);
    return { term: checkNesting(term), warnings: expander.globals.warnings() };
  });
