// The rules for `let`: plain, polymorphic, long, and of a ref.
import { core, type Term } from "@concord/core";
import { somePart, type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType, contentsType, genericType } from "./choose-type.ts";
import { bind, scopeOf, use } from "./eliminate.ts";
import { hasValues, introduce, literal, syntacticValue } from "./introduce.ts";
import { type Binding, extend, newBinding, type Scope } from "./scope.ts";

const { int } = termTypes;

function monomorphicLet(builder: Builder, goal: TermType, scope: Scope, size: number): Term {
  const [first, rest] = builder.dice.split(size - 1, 0.7);
  const binding = newBinding(builder.dice, scope, chooseType(builder, scope));
  const bound = builder.term(binding.type, scope, first);
  return bind(builder, binding.name, bound, scopeOf(builder, binding, goal, scope, rest));
}

/** The bound term is built with its type variables held abstract, so it has every instance. */
export const polymorphicLet: Production["build"] = (builder, goal, scope, size) => {
  const { dice, valueRestriction } = builder;
  if (size < 6) return undefined;
  const quantified = Array.from({ length: dice.chance(0.2) ? 2 : 1 }, () =>
    termTypes.variable(`a${builder.serial()}`),
  );
  const type = genericType(builder, scope, quantified);
  if (!type || (valueRestriction && !hasValues(type, scope))) return undefined;
  const [first, rest] = dice.split(size - 1, 0.6);
  const bound = valueRestriction
    ? syntacticValue(builder, type, scope, first)
    : builder.term(type, scope, first);
  const binding = { ...newBinding(dice, scope, type), quantified, appeal: 8 };
  if (!valueRestriction || dice.chance(0.5))
    return bind(builder, binding.name, bound, scopeOf(builder, binding, goal, scope, rest));
  // Only a second use can need the generalisation.
  const inner = extend(scope, binding);
  const [once, again] = dice.split(rest, 0.5);
  const earlier = use(builder, binding, chooseType(builder, inner, 0.2), inner, once);
  const uses = bind(builder, "_", earlier, use(builder, binding, goal, inner, again));
  return bind(builder, binding.name, bound, uses);
};

/** Dozens of small declarations, as in a real file. An engine may store a long scope differently. */
function longLet(builder: Builder, goal: TermType, outer: Scope, size: number): Term {
  const { dice } = builder;
  const numbers: Binding[] = [];
  const operand = (): Term =>
    numbers.length < 2 ? literal(builder, int) : core.variable(dice.pick(numbers).name);
  let scope = outer;
  const declarations = Array.from({ length: 10 + dice.below(40) }, () => {
    const bound = core.primitive(dice.pick(["add", "subtract"]), [operand(), operand()]);
    const binding = newBinding(dice, scope, int);
    numbers.push(binding);
    scope = extend(scope, binding);
    return core.val(binding.name, bound);
  });
  return core.letIn(declarations, use(builder, numbers.at(-1)!, goal, scope, size - 1));
}

/** A function or continuation in a ref can call itself, so reads of such a ref are rationed. */
export function declareRef(builder: Builder, goal: TermType, scope: Scope, size: number): Term {
  const { dice } = builder;
  const type = termTypes.ref(contentsType(builder, scope));
  const plain = newBinding(dice, scope, type);
  const cell = introduce(builder, type, scope, 2)!;
  const loops = somePart(type, ({ kind }) => kind === "arrow" || kind === "cont");
  const budget = loops ? `${plain.name}Budget` : undefined;
  const body = builder.term(goal, extend(scope, { ...plain, budget }), size - 3);
  const allowance = core.effect("ref", [core.constant(1 + dice.below(3))]);
  return bind(builder, plain.name, cell, budget ? bind(builder, budget, allowance, body) : body);
}

export const declarationRules: readonly Production[] = [
  { weight: 8, pure: true, build: monomorphicLet },
  { weight: 2, build: polymorphicLet },
  {
    weight: 0.3,
    build: (builder, goal, scope, size) =>
      size < 20 ? undefined : longLet(builder, goal, scope, size),
  },
  {
    weight: 2,
    feature: "refs",
    build: (builder, goal, scope, size) =>
      size < 10 ? undefined : declareRef(builder, goal, scope, size),
  },
];
