import type { Diagnostic, Term } from "@concord/core";
import { printSml } from "@concord/emit";
import { type InferOptions, inferSml, type ProgramTypes } from "@concord/types";
import type { Either } from "fp-ts/lib/Either.js";

/** The principal type of a core term. Spans point into `printSml(term)`. */
export const inferTerm = (term: Term, options?: InferOptions): Either<Diagnostic, ProgramTypes> =>
  inferSml(printSml(term, options), options);
