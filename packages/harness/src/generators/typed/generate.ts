// Puts the rules together. Each term gets its own subset of the features and its own weights
// (swarm testing), so that rare combinations fill whole programs instead of being spread thin.
import { allFeatures, basicFeatures, core, type Feature, type Term } from "@concord/core";
import type { Dice } from "../dice.ts";
import type { Typing } from "../has-type.ts";
import { type TermType, termTypes } from "../type.ts";
import type { Builder, Production, Settings } from "./builder.ts";
import { denseType, programType } from "./choose-type.ts";
import { contextualRules, declareLabels } from "./contextual.ts";
import { controlRules, declareException } from "./control.ts";
import { crossingRules } from "./crossings.ts";
import { declarationRules, declareRef, polymorphicLet } from "./declarations.ts";
import { use } from "./eliminate.ts";
import { expressionRules } from "./expressions.ts";
import { introduce } from "./introduce.ts";
import { lookUp } from "./labels.ts";
import { recursionRules } from "./recursion.ts";
import { emptyScope, hasExactly, type Scope } from "./scope.ts";

export interface TermOptions extends Typing {
  /** All of them by default. */
  readonly features?: readonly Feature[];
  /** The most rules to apply, roughly. Terms come in all sizes up to this. The default is 40. */
  readonly size?: number;
  /** Only constants and the forms of Duba and Harper's section 3.1. */
  readonly pure?: boolean;
  /** By default it varies, and is most often `int`. */
  readonly type?: TermType;
}

/** Now and then replaces a subterm by one that ignores the types. It gets the names in scope. */
export type Slip = (names: readonly string[], size: number) => Term | undefined;

const rules = [
  ...expressionRules,
  ...declarationRules,
  ...recursionRules,
  ...controlRules,
  ...contextualRules,
  ...crossingRules,
];

const isBasic = (feature: Feature): boolean => basicFeatures.includes(feature);

const odds = {
  basic: 0.65, // With every feature allowed, a term has no tags, winds or bindings to crowd out the rest.
  dense: 0.3,
  denseAnyway: 0.6, // A second chance, for a term that does have them.
  lookUp: 0.35, // A leaf is a dynamic binding, where a key has its type.
};

export function chooseFeatures(dice: Dice, allowed: readonly Feature[]): Set<Feature> {
  const basic = allowed.filter(isBasic);
  // Whoever asks for few basic features is after the others.
  const breadth = basic.length / basicFeatures.length;
  const offered =
    basic.length < allowed.length && dice.chance(odds.basic * breadth ** 2) ? basic : allowed;
  const share = offered.length <= 2 ? 0.9 : dice.pick([0.5, 0.7, 0.9]);
  const chosen = new Set(offered.filter((each) => dice.chance(each === "bignums" ? 0.1 : share)));
  // A wind that cannot print leaves little trace.
  return chosen.has("wind") && allowed.includes("print") ? chosen.add("print") : chosen;
}

const namesIn = ({ bindings, tags, keys }: Scope): string[] => [
  ...bindings.filter(({ call }) => !call).map(({ name }) => name),
  ...[...tags, ...keys].flatMap(({ term }) => (term.kind === "variable" ? [term.name] : [])),
];

export class TermBuilder implements Builder {
  readonly features: Settings["features"];
  readonly continuations: Settings["continuations"];
  readonly valueRestriction: boolean;
  readonly pure: boolean;
  readonly dense: boolean;
  readonly type: TermType;
  readonly answer: TermType;
  readonly size: number;
  readonly scope: Scope;
  private readonly rules: Production[] = [];
  private serials = 0;

  constructor(
    readonly dice: Dice,
    options: TermOptions,
    private readonly slip?: Slip,
  ) {
    const { features = allFeatures, size = 40, scope = {} } = options;
    this.pure = options.pure ?? false;
    this.continuations = options.continuations ?? "cont";
    this.valueRestriction = options.valueRestriction ?? true;
    const allowed = this.pure ? features.filter((feature) => feature === "callcc") : features;
    const mayBeDense = !this.pure && this.valueRestriction;
    this.dense = mayBeDense && dice.chance(odds.dense);
    this.features = chooseFeatures(dice, allowed);
    this.dense ||=
      mayBeDense && ![...this.features].every(isBasic) && dice.chance(odds.denseAnyway);
    this.type = options.type ?? (this.dense ? denseType(this) : programType(this));
    this.answer = options.answer ?? this.type;
    this.size = Math.ceil(size / 4) + dice.below(size * 0.75 + 1);
    const bindings = Object.entries(scope).map(([name, type]) => ({ name, type, appeal: 4 }));
    this.scope = { ...emptyScope, bindings };

    for (const { feature, pure, favoured, jumps, build, ...rule } of rules) {
      if ((feature && !this.features.has(feature)) || (this.pure && !pure)) continue;
      const weight = this.dense ? (rule.denseWeight ?? rule.weight / 10) : rule.weight;
      // Without the restriction, a polymorphic `let` can bind any term: there is more to try.
      const emphasis = build === polymorphicLet && !this.valueRestriction ? 10 : 1;
      this.rules.push({
        weight: weight * emphasis * dice.pick([0.5, 1, 1, 2]),
        favoured,
        jumps,
        build,
      });
    }
  }

  serial(): number {
    return this.serials++;
  }

  /** A term that starts by declaring what its parts need in order to affect each other. */
  program(): Term {
    const { dice, features, type, size } = this;
    const body = (scope: Scope): Term =>
      features.has("refs") && dice.chance(this.dense ? 0.2 : 0.75)
        ? declareRef(this, type, scope, size + 3)
        : this.term(type, scope, size);
    return declareLabels(this, this.scope, (scope) =>
      features.has("exceptions") ? declareException(this, scope, body) : body(scope),
    );
  }

  jump(type: TermType, scope: Scope, size: number): Term {
    const jumping = this.rules.filter(({ jumps }) => jumps);
    return this.term(type, scope, Math.max(size, 2), jumping.length > 0 ? jumping : this.rules);
  }

  term(type: TermType, scope: Scope, size: number, rules = this.rules): Term {
    const slipped = this.slip?.(namesIn(scope), size);
    if (slipped) return slipped;
    for (let attempt = 0; size > 1 && attempt < 12; attempt++) {
      const rule = this.dice.weighted(rules, ({ weight, favoured }) =>
        favoured?.(scope) ? 4 * weight : weight,
      )!;
      const term = rule.build(this, type, scope, size);
      if (term) return term;
    }
    return this.leaf(type, scope, size);
  }

  /** A name, a literal, or at size 1 a brief use of something in scope. */
  private leaf(type: TermType, scope: Scope, size: number): Term {
    const { dice } = this;
    const looksUp = size > 0 && scope.keys.length > 0 && dice.chance(odds.lookUp);
    const bound = looksUp && lookUp(this, type, scope);
    if (bound) return bound;
    if (size > 0 && dice.chance(0.25)) {
      const binding = dice.weighted(scope.bindings, (each) =>
        each.type.parts.length > 0 ? each.appeal : 0,
      );
      if (binding) return use(this, binding, type, scope, 1);
    }
    const named = dice.weighted(scope.bindings, (each) =>
      hasExactly(each, type) && !each.budget ? each.appeal : 0,
    );
    const prefersName = named && dice.chance(type === termTypes.int ? 0.65 : 0.5);
    const made = prefersName ? undefined : introduce(this, type, scope, Math.min(size, 1));
    if (made) return made;
    const binding = named ?? scope.bindings.find((each) => hasExactly(each, type))!;
    binding.appeal *= 0.7;
    return binding.call ?? core.variable(binding.name);
  }
}
