// A run as its whole sequence of derivations, for theorems about the transitions themselves.
import { execute, type Outcome } from "@concord/core";
import type { MsosEngine } from "./engine.ts";
import type { Derivation } from "./interpreter/derivation.ts";
import type { RuleSet } from "./interpreter/rule-set.ts";
import { Search } from "./interpreter/search.ts";
import { axiomOf, eachJudgement, initialState } from "./interpreter/stepper.ts";
import type { Entity } from "./notation/rule.ts";
import { sketch } from "./terms/print-term.ts";
import { sameTerm } from "./terms/same-term.ts";
import type { Term } from "./terms/term.ts";

export interface Transitions {
  readonly rules: RuleSet;
  /** Each is for the whole term. */
  readonly derivations: readonly Derivation[];
  readonly outcome: Outcome;
}

export function transitionsOf(engine: MsosEngine, term: Term, fuel: number): Transitions {
  const derivations: Derivation[] = [];
  const watched = engine.watchedBy((derivation, around) => {
    derivations.push(around.lift(derivation, 0));
  });
  return { rules: engine.ruleSet, derivations, outcome: execute(watched, term, { fuel }) };
}

/** The rules of a derivation, from the root. */
function rulesOf(derivation: Derivation): string[] {
  const names: string[] = [];
  eachJudgement(derivation, ({ rule }) => names.push(rule.name));
  return names;
}

/** Searches each term of a run for all its derivations, and describes one that has not just one. */
export function firstAmbiguity({ rules, derivations }: Transitions): string | undefined {
  let state = initialState(rules);
  for (const { from, inherited, state: next } of derivations) {
    const all = new Search(rules, "all").derivations({ term: from, inherited, state });
    if (all.length !== 1) {
      const ways = all.map((derivation) => `[${rulesOf(derivation).join(" ")}]`).join(" and ");
      return `${sketch(from, 100)} has ${all.length} derivations: ${ways}`;
    }
    state = next;
  }
  return undefined;
}

/** Where two runs first differ in a rule, a term, an entity that both declare, or their ending. */
export function firstDifference(left: Transitions, right: Transitions): string | undefined {
  const met = new Map<Term, Term>();
  const shared = [...left.rules.specification.entities.values()].flatMap((ours) => {
    const theirs = right.rules.specification.entities.get(ours.name);
    return theirs ? [[ours, theirs] as const] : [];
  });

  function difference(a: Derivation, b: Derivation | undefined): string | undefined {
    const [ours, theirs] = [rulesOf(a).join(" "), b && rulesOf(b).join(" ")];
    if (!b || ours !== theirs) return `the rules [${ours}] and [${theirs ?? ""}]`;
    if (!sameTerm(a.from, b.from, met) || !sameTerm(a.to, b.to, met)) {
      return `the terms ${sketch(a.to, 100)} and ${sketch(b.to, 100)}`;
    }
    const [x, y] = [axiomOf(a), axiomOf(b)];
    const unequal = shared.find(
      ([mine, yours]) =>
        !sameTerm(valueIn(a, mine), valueIn(b, yours), met) ||
        !sameTerm(valueIn(x, mine), valueIn(y, yours), met),
    );
    return unequal && `the entity ${unequal[0].name}`;
  }

  for (const [index, derivation] of left.derivations.entries()) {
    const what = difference(derivation, right.derivations[index]);
    if (what) return `transition ${index + 1} differs in ${what}`;
  }
  const [ours, theirs] = [JSON.stringify(left.outcome), JSON.stringify(right.outcome)];
  return ours === theirs ? undefined : `the runs end in ${ours} and ${theirs}`;
}

const valueIn = ({ inherited, state, label }: Derivation, { kind, slot }: Entity): Term =>
  (kind === "inherited" ? inherited : kind === "mutable" ? state.mutable : label)[slot]!;
