// One use of one rule. This file is where implicit propagation happens: each entity starts with
// the value that I-MSOS gives it when it is not mentioned, and a mention overrides that.
import { elementsOf, listOf, Wrong } from "@concord/core";
import type { Condition, Mention, Pattern, Transition, TransitionRule } from "../notation/rule.ts";
import { type Application, makeFresh, none, type Term } from "../terms/term.ts";
import type { Derivation, State } from "./derivation.ts";
import { build, match, type Substitution } from "./patterns.ts";
import type { RuleSet } from "./rule-set.ts";

/** The left of a transition. */
export interface Goal {
  readonly term: Term;
  readonly inherited: readonly Term[];
  readonly state: State;
}

export class Attempt {
  /** What a primitive said, if one refused its operands. */
  reason: string | undefined;

  constructor(
    private readonly rules: RuleSet,
    private readonly rule: TransitionRule,
    private readonly from: Application,
    private readonly inherited: readonly Term[],
    private state: State,
    readonly substitution: Substitution = new Map(),
    private readonly proved: readonly { premise: Transition; by: Derivation }[] = [],
  ) {}

  /** Matches the left of the conclusion. */
  begin(): boolean {
    const { source, inherited, before } = this.rule.conclusion;
    return (
      match(source, this.from, this.substitution) &&
      this.matchAll(inherited, this.inherited) &&
      this.matchAll(before, this.state.mutable)
    );
  }

  check(condition: Condition): boolean {
    if (condition.kind === "value") {
      const term = this.build(condition.term);
      return (term !== undefined && this.rules.isValue(term)) !== condition.negated;
    }
    if (condition.kind === "equation") {
      const term = this.build(condition.term);
      const holds = term !== undefined && match(condition.pattern, term, this.substitution);
      return holds !== condition.negated;
    }
    const { mutable, made } = this.state;
    this.state = { mutable, made: made + 1 };
    return match(condition.pattern, makeFresh[condition.kind](made), this.substitution);
  }

  /** Inherited entities pass from the conclusion to a premise, and mutable ones are threaded. */
  goalOf(premise: Transition): Goal | undefined {
    const term = this.build(premise.source);
    const inherited = this.override(premise.inherited, this.inherited);
    const state = this.stateWith(premise.before);
    return term === undefined || !inherited || !state ? undefined : { term, inherited, state };
  }

  /** The attempt that goes on from one derivation of `premise`, if the premise's right matches. */
  using(premise: Transition, by: Derivation): Attempt | undefined {
    const { rules, rule, from, inherited } = this;
    const [substitution, proved] = [new Map(this.substitution), [...this.proved, { premise, by }]];
    const next = new Attempt(rules, rule, from, inherited, by.state, substitution, proved);
    const matches =
      match(premise.target, by.to, substitution) &&
      next.matchAll(premise.label, by.label) &&
      next.matchAll(premise.after, by.state.mutable);
    return matches ? next : undefined;
  }

  conclude(): Derivation | undefined {
    const { rule, from, inherited } = this;
    const to = this.build(rule.conclusion.target);
    const label = this.label();
    const state = this.stateWith(rule.conclusion.after);
    if (to === undefined || !label || !state) return undefined;
    return { rule, inherited, from, label, to, state, premises: this.proved.map(({ by }) => by) };
  }

  /** Signals and output pass from the premises to the conclusion. With none, they are quiet. */
  private label(): readonly Term[] | undefined {
    const { proved, rules } = this;
    const mentions = this.rule.conclusion.label;
    if (mentions.length === 0 && proved.length <= 1) return proved[0]?.by.label ?? rules.quiet;
    const stated = this.override(mentions, rules.quiet);
    const label = rules.labels.map(({ kind, slot }) => {
      const isIn = (among: readonly Mention[]): boolean =>
        among.some(({ entity }) => entity.slot === slot);
      if (kind === "signal") {
        if (isIn(mentions)) return stated?.[slot];
        return proved.find(({ by }) => by.label[slot] !== none)?.by.label[slot] ?? none;
      }
      // A rule takes over a premise's output by mentioning it there and in the conclusion.
      const passed = proved.filter(({ premise }) => !(isIn(mentions) && isIn(premise.label)));
      const own = stated && elementsOf(stated[slot]!);
      return own && listOf([...passed.flatMap(({ by }) => elementsOf(by.label[slot]!)!), ...own]);
    });
    return label.every((term) => term !== undefined) ? label : undefined;
  }

  private stateWith(mentions: readonly Mention[]): State | undefined {
    if (mentions.length === 0) return this.state;
    const mutable = this.override(mentions, this.state.mutable);
    return mutable && { mutable, made: this.state.made };
  }

  private override(
    mentions: readonly Mention[],
    implicit: readonly Term[],
  ): readonly Term[] | undefined {
    let values = implicit;
    for (const { entity, pattern } of mentions) {
      const value = this.build(pattern);
      if (value === undefined) return undefined;
      values = values.with(entity.slot, value);
    }
    return values;
  }

  private matchAll(mentions: readonly Mention[], values: readonly Term[]): boolean {
    return mentions.every(({ entity, pattern }) =>
      match(pattern, values[entity.slot]!, this.substitution),
    );
  }

  private build(pattern: Pattern): Term | undefined {
    try {
      return build(pattern, this.substitution, this.state.mutable, this.from.span);
    } catch (error) {
      if (!(error instanceof Wrong)) throw error;
      this.reason = error.message;
      return undefined;
    }
  }
}
