import type { BlockLevel } from "@concord/block";
import type { Term } from "@concord/core";
import type { Arbitrary } from "fast-check";
import { blockPrograms, type Feature, typedTerms, untypedTerms } from "../generators/index.ts";
import type { Program } from "../program.ts";
import { guarded } from "./arguments.ts";

interface TermOptions {
  /** What the terms may use, besides functions, `let`, `if` and small integers. By default, all. */
  readonly features?: readonly Feature[];
  /** Terms come in all sizes up to roughly this one. */
  readonly size?: number;
}

/** Generators for fast-check. Shrinking keeps scope, and types where there are any. */
export const arbitraries = {
  /** Closed, well-typed terms. */
  typedTerms: guarded("typedTerms", (options?: TermOptions): Arbitrary<Term> =>
    typedTerms(options),
  ),
  /** Closed terms, most of them ill-typed. */
  untypedTerms: guarded("untypedTerms", (options?: TermOptions): Arbitrary<Term> =>
    untypedTerms(options),
  ),
  /** Block programs whose jumps `level` allows. By default it allows all. */
  blockPrograms: guarded("blockPrograms", (level?: BlockLevel): Arbitrary<Program> =>
    blockPrograms(level).map((block) => ({ language: "block", block })),
  ),
};
