// Generation reads the typing rules backwards: to build a term of a type, pick a rule with that
// conclusion, and build its premises.
import type { Discipline, Feature, Term } from "@concord/core";
import type { Dice } from "../dice.ts";
import type { TermType } from "../type.ts";
import type { Scope } from "./scope.ts";

/** The choices that hold throughout one term. */
export interface Settings {
  readonly dice: Dice;
  readonly features: ReadonlySet<Feature>;
  readonly continuations: Discipline;
  readonly valueRestriction: boolean;
  /** Only the forms of Duba and Harper's section 3.1, and constants. */
  readonly pure: boolean;
  /** Little but control operators and arithmetic, so that several operators meet in one context. */
  readonly dense: boolean;
  /** The type of every delimiter with the default tag. */
  readonly answer: TermType;
}

export interface Builder extends Settings {
  /** A term of about `size` nodes. The type must be `inhabited` in the scope. */
  term(type: TermType, scope: Scope, size: number): Term;
  /** The same, but where it can, it starts with a capture or a jump. */
  jump(type: TermType, scope: Scope, size: number): Term;
  /** A number that no earlier call gave. */
  serial(): number;
}

/** One typing rule. It may decline, but only before it builds a premise. */
export interface Production {
  readonly weight: number;
  readonly feature?: Feature;
  /** Where it would meet another feature, and so has four times the weight. */
  readonly favoured?: (scope: Scope) => boolean;
  /** Its weight in a dense term, if that is not a tenth of its usual one. */
  readonly denseWeight?: number;
  /** Whether it captures its context or leaves it. */
  readonly jumps?: boolean;
  /** Whether it stays within the pure fragment. */
  readonly pure?: boolean;
  readonly build: (
    builder: Builder,
    type: TermType,
    scope: Scope,
    size: number,
  ) => Term | undefined;
}
