import type { Host } from "@concord/language";
import type { TransitionRule } from "../notation/rule.ts";
import { type Application, none, type Term } from "../terms/term.ts";
import type { Derivation, State, Stuck } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";

/** Makes a term's transitions, until it is a value, is stuck, or emits a signal at its root. */
export type Stepper = (rules: RuleSet, term: Term, listener: Listener) => Ending;

export interface Listener {
  /** Counts each transition, before it has any effect. */
  readonly host: Pick<Host, "step">;
  /** Receives the label of each transition that may have output. */
  readonly emit: (label: readonly Term[]) => void;
  /** Receives each transition, as the derivation for a subterm and the frames around that. */
  readonly watch: ((derivation: Derivation, around: Frame | undefined) => void) | undefined;
  /** Hears of each rule that is used, at least once. */
  readonly cover: Host["cover"];
}

export type Ending =
  | { readonly kind: "value"; readonly value: Term; readonly state: State }
  | { readonly kind: "signal"; readonly derivation: Derivation }
  | { readonly kind: "stuck"; readonly stuck: Stuck };

/** A use of a congruence rule, kept from one transition to the next. */
export interface Frame {
  readonly congruence: {
    readonly rule: TransitionRule;
    /** The slots of the signals that the rule requires to be `none`. */
    readonly watched: readonly number[];
    readonly plug: (term: Application, subterm: Term) => Application;
  };
  /** The term as it was on entry. All but the subterm that steps is still current. */
  readonly term: Application;
  readonly inherited: readonly Term[];
  readonly outer: Frame | undefined;
}

/** The derivation of a frame's term, from that of its subterm. */
export function throughFrame(
  { congruence, term, inherited }: Frame,
  inner: Derivation,
): Derivation {
  const { rule, plug } = congruence;
  const [from, to] = [plug(term, inner.from), plug(term, inner.to)];
  return { rule, inherited, from, label: inner.label, to, state: inner.state, premises: [inner] };
}

export const initialState = (rules: RuleSet): State => ({
  mutable: rules.mutable.map(({ initial }) => initial),
  made: 0,
});

export const initialInherited = (rules: RuleSet): Term[] =>
  rules.inherited.map(({ initial }) => initial);

export const hasSignal = (rules: RuleSet, label: readonly Term[]): boolean =>
  label !== rules.quiet &&
  rules.labels.some(({ kind, slot }) => kind === "signal" && label[slot] !== none);

/** Visits every judgement of a derivation, the conclusion first. */
export function eachJudgement(root: Derivation, visit: (derivation: Derivation) => void): void {
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next);
    for (const premise of next.premises) pending.push(premise);
  }
}
