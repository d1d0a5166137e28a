import type { BlockLevel } from "@concord/block";
import { basicFeatures } from "@concord/core";
import type { Arbitrary } from "fast-check";
import { blockPrograms, typedTerms, untypedTerms } from "../generators/index.ts";
import { guarded } from "./arguments.ts";
import type { Feature, OptIn, Program, Term } from "./opt-in.ts";

interface TermOptions<F extends Feature<OptIn>> {
  /**
   * What the terms may use, besides functions, `let`, `if` and small integers. The default is all but
   * `tags`, `shift0`, `wind` and `bindings`.
   */
  readonly features?: readonly F[];
  /** Terms come in all sizes up to roughly this one. */
  readonly size?: number;
}

/** The terms have the type of the features asked for. `ReturnType` reads the second signature. */
interface Terms {
  <F extends Feature<OptIn> = never>(options?: TermOptions<F>): Arbitrary<Term<Extract<F, OptIn>>>;
  (options?: TermOptions<Feature>): Arbitrary<Term>;
}

const basicByDefault = (generate: typeof untypedTerms): Terms =>
  ((options?: TermOptions<Feature<OptIn>>) =>
    generate({ ...options, features: options?.features ?? basicFeatures })) as Terms;

/** Generators for fast-check. Shrinking keeps scope, and types where there are any. */
export const arbitraries = {
  /** Closed, well-typed terms. */
  typedTerms: guarded("typedTerms", basicByDefault(typedTerms)),
  /** Closed terms, most of them ill-typed. */
  untypedTerms: guarded("untypedTerms", basicByDefault(untypedTerms)),
  /** Block programs whose jumps `level` allows. By default it allows all. */
  blockPrograms: guarded("blockPrograms", (level?: BlockLevel): Arbitrary<Program> =>
    blockPrograms(level).map((block) => ({ language: "block", block })),
  ),
};
