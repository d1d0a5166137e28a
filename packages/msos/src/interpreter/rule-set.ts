// A specification, indexed by funcon.
import { call, recurse, type Recursion } from "@concord/core";
import {
  argsOf,
  type Entity,
  type Rule,
  type Specification,
  type TransitionRule,
  type ValueRule,
} from "../notation/rule.ts";
import { Application, type Funcon, type Term } from "../terms/term.ts";
import { match, type Substitution } from "./patterns.ts";

export interface Definition {
  readonly transitions: readonly TransitionRule[];
  readonly values: readonly ValueRule[];
  /** Whether the funcon's terms are values, or `undefined` if that depends on their arguments. */
  readonly isValue: boolean | undefined;
}

export class RuleSet {
  readonly inherited: readonly Entity[];
  readonly mutable: readonly Entity[];
  /** The signal and output entities, which label the arrow. */
  readonly labels: readonly Entity[];
  /** The label of a transition that emits nothing. */
  readonly quiet: readonly Term[];
  private readonly definitions: (Definition | undefined)[] = [];
  /** Each definition's `isValue`, which every transition asks for several times. */
  private readonly settled: (boolean | undefined)[] = [];
  private readonly decided = new WeakMap<Application, boolean>();

  constructor(readonly specification: Specification) {
    const entities = [...specification.entities.values()];
    this.inherited = entities.filter(({ kind }) => kind === "inherited");
    this.mutable = entities.filter(({ kind }) => kind === "mutable");
    this.labels = entities.filter(({ kind }) => kind === "signal" || kind === "output");
    this.quiet = this.labels.map(({ initial }) => initial);
  }

  all(): Rule[] {
    return [...this.specification.rules.values()].map(({ read }) => read());
  }

  definitionOf(funcon: Funcon): Definition {
    return this.definitions[funcon.index] ?? this.define(funcon);
  }

  private define(funcon: Funcon): Definition {
    const rules = [...this.specification.rules.values()]
      .flatMap(({ subject, read }) => (subject === funcon.name ? read() : []))
      .filter((rule) => rule.funcon === funcon);
    const values = rules.filter((rule): rule is ValueRule => rule.conclusion.kind === "value");
    const transitions = rules.filter(
      (rule): rule is TransitionRule => rule.conclusion.kind === "transition",
    );
    const isValue = values.some(isUnconditional) || (values.length > 0 && undefined);
    // A gap would make the host store these as dictionaries.
    while (this.definitions.length < funcon.index) {
      this.definitions.push(undefined);
      this.settled.push(undefined);
    }
    this.settled[funcon.index] = isValue;
    this.definitions[funcon.index] = { transitions, values, isValue };
    return this.definitionOf(funcon);
  }

  /** Built-in data is a value, and so is whatever a `val` rule says. A value has no transitions. */
  isValue(term: Term): boolean {
    if (!(term instanceof Application)) return true;
    return this.settled[term.funcon.index] ?? this.findOut(term);
  }

  private findOut(term: Application): boolean {
    return this.definitionOf(term.funcon).isValue ?? recurse(this.decide(term));
  }

  private *decide(term: Term): Recursion<boolean> {
    if (!(term instanceof Application)) return true;
    const { isValue, values } = this.definitionOf(term.funcon);
    const known = isValue ?? this.decided.get(term);
    if (known !== undefined) return known;
    let holds = false;
    for (const { conclusion, premises } of values) {
      const substitution: Substitution = new Map();
      holds = match(conclusion.term, term, substitution);
      for (const premise of premises) {
        if (!holds || premise.kind !== "value" || premise.term.kind !== "variable") break;
        holds = yield* call(this.decide(substitution.get(premise.term.name)!));
      }
      if (holds) break;
    }
    this.decided.set(term, holds);
    return holds;
  }
}

function isUnconditional({ premises, conclusion }: ValueRule): boolean {
  const args = argsOf(conclusion.term).filter(({ kind }) => kind !== "wildcard");
  const names = new Set(args.flatMap((arg) => (arg.kind === "variable" ? [arg.name] : [])));
  return premises.length === 0 && names.size === args.length;
}
