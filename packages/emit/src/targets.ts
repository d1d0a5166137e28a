// The languages of other implementations, and the printer for each.
import { type BlockProgram, blockToCore } from "@concord/block";
import {
  allFeatures,
  attempt,
  basicFeatures,
  core,
  type Diagnostic,
  type Term,
} from "@concord/core";
import { constructionOf, resolveNames } from "@concord/core/notation";
import { type Either, left, map, mapLeft } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { cProgram } from "./c/print-c.ts";
import { schemeProgram } from "./scheme/program.ts";
import { shareConstants } from "./share-constants.ts";
import { smlProgram } from "./sml/program.ts";
import { type Standalone, standaloneText } from "./standalone.ts";

/** `scheme` needs only `call/cc`. `racket` and `guile` use those systems' own operators.
 * A target may still refuse some programs that keep to its `features`. */
export const targets = {
  sml: { title: "SML", extension: "sml", features: allFeatures },
  scheme: { title: "portable Scheme", extension: "scm", features: allFeatures },
  racket: { title: "Racket", extension: "rkt", features: allFeatures },
  guile: { title: "Guile", extension: "scm", features: allFeatures },
  c: { title: "C", extension: "c", features: basicFeatures },
} as const;

export type Target = keyof typeof targets;

/** The parts of a file, or a refusal that names what the target cannot express. */
export function standalone(
  source: Term | BlockProgram,
  target: Target,
  { showsUnit = true } = {},
): Either<Diagnostic, Standalone> {
  if (target === "c") {
    if ("header" in source) return cProgram(source);
    return left({
      span: source.span ?? { start: 0, end: 0 },
      message: "C cannot express closures and continuations, so only block programs print as C",
    });
  }
  const program = resolveNames("header" in source ? blockToCore(source) : shareConstants(source));
  return pipe(
    attempt(() =>
      target === "sml" ? smlProgram(program, showsUnit) : schemeProgram(program, target, showsUnit),
    ),
    mapLeft((refusal) => ({
      ...refusal,
      message: `${targets[target].title} cannot express ${refusal.message}`,
    })),
  );
}

/**
 * A whole file, or a refusal that names what the target cannot express. A term that gives unit, or
 * came from SML that ends in a declaration, prints only its own output.
 */
export function printStandalone(
  source: Term | BlockProgram,
  target: Target,
): Either<Diagnostic, string> {
  const quiet = "header" in source ? source : withoutBindings(source);
  return pipe(standalone(quiet, target, { showsUnit: false }), map(standaloneText));
}

/** The record of a program's bindings is known by its having no place in a text that has one. */
function withoutBindings(term: Term): Term {
  if (term.kind !== "let" || !term.span || term.body.span) return term;
  return constructionOf(term.body)?.tag.labels ? { ...term, body: core.unit } : term;
}
