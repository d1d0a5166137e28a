import type { Host } from "@concord/core";

import { type Application, none, type Term } from "../terms/term.ts";
import type { Derivation, State, Stuck } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";
import type { Spine } from "./spine.ts";

/** Makes a term's transitions, until it is a value, is stuck, or emits a signal at its root. */
export type Stepper = (rules: RuleSet, term: Term, listener: Listener) => Ending;

export interface Listener {
  /** Counts each transition, before it has any effect. */
  readonly host: Pick<Host, "step">;
  /** Receives the label of each transition that may have output. */
  readonly emit: (label: readonly Term[], state: State) => void;
  /** Receives each transition, as the derivation for a subterm and the frames around that. */
  readonly watch: ((derivation: Derivation, around: Spine) => void) | undefined;
  /** Hears of each rule that is used, at least once. */
  readonly cover: Host["cover"];
  /** Whether the term is the translation of a core program. */
  readonly translated: boolean;
}

export type Ending =
  | { readonly kind: "value"; readonly value: Term; readonly state: State }
  | {
      readonly kind: "signal";
      readonly label: readonly Term[];
      readonly state: State;
      readonly redex: Application;
    }
  | { readonly kind: "stuck"; readonly stuck: Stuck };

export function unhandled(derivation: Derivation): Ending {
  const { label, state } = derivation;
  return { kind: "signal", label, state, redex: axiomOf(derivation).from };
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

/** The judgement about the redex. */
export function axiomOf(derivation: Derivation): Derivation {
  while (derivation.premises[0]) derivation = derivation.premises[0];
  return derivation;
}
