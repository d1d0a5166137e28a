import type { Premise, TransitionRule } from "../notation/rule.ts";
import type { Application, Term } from "../terms/term.ts";
import type { Substitution } from "./patterns.ts";

/** What is threaded from each transition to the next. */
export interface State {
  /** The value of each mutable entity. */
  readonly mutable: readonly Term[];
  /** How many fresh identifiers and locations have been made. */
  readonly made: number;
}

/** `inherited |- from -{label}-> <to, state>`, by `rule`. */
export interface Derivation {
  readonly rule: TransitionRule;
  readonly inherited: readonly Term[];
  readonly from: Application;
  /** The value of each signal and output entity. */
  readonly label: readonly Term[];
  readonly to: Term;
  readonly state: State;
  readonly premises: readonly Derivation[];
}

/** A term that is not a value, and why each of its funcon's rules does not apply. */
export interface Stuck {
  readonly term: Application;
  readonly failures: readonly Failure[];
}

export interface Failure {
  readonly rule: TransitionRule;
  /** The judgement that failed, or `undefined` if the left of the conclusion did not match. */
  readonly at: Premise | undefined;
  readonly substitution: Substitution;
  /** What a primitive said, if one refused its operands. */
  readonly reason: string | undefined;
}
