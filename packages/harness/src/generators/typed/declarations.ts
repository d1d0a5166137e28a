// The rules for `let`: plain, polymorphic, of a ref, and of recursive functions.
import { consTag, core, type NamedFunction, nilTag, type Term } from "@concord/language";
import { somePart, type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType, contentsType, genericType } from "./choose-type.ts";
import { bind, scopeOf } from "./eliminate.ts";
import { hasValues, introduce, syntacticValue } from "./introduce.ts";
import { type Binding, extend, freshName, newBinding, type Scope } from "./scope.ts";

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
  return bind(builder, binding.name, bound, scopeOf(builder, binding, goal, scope, rest));
};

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

/** How a recursive function is sure to end. */
interface Measure {
  /** The first call's argument. */
  readonly start: Term;
  readonly parameter: Binding;
  /** What the recursive branch may use besides the parameter. */
  readonly parts: readonly Binding[];
  readonly smaller: Term;
  branch(base: Term, step: Term): Term;
}

const pinned = (scope: Scope, letters: string, type: TermType): Binding => ({
  name: freshName(scope, letters),
  type,
  pinned: true,
  appeal: 1,
});

function countdown({ dice }: Builder, scope: Scope): Measure {
  const parameter = pinned(scope, "n", int);
  const [n, one] = [core.variable(parameter.name), core.constant(1)];
  return {
    start: core.constant(1 + dice.below(3)),
    parameter,
    parts: [],
    smaller: core.primitive("subtract", [n, one]),
    branch: (base, step) => core.ifThenElse(core.primitive("less", [n, one]), base, step),
  };
}

function traversal(builder: Builder, scope: Scope): Measure {
  const ints = termTypes.list(int);
  const parameter = pinned(scope, "l", ints);
  const [head, tail] = [pinned(scope, "a", int), pinned(scope, "t", ints)];
  const length = 1 + builder.dice.below(3);
  return {
    start: core.list(Array.from({ length }, () => core.constant(builder.dice.below(10)))),
    parameter,
    parts: [head, tail],
    smaller: core.variable(tail.name),
    branch: (base, step) =>
      core.caseOf(core.variable(parameter.name), [
        { tag: nilTag, names: [], body: base },
        { tag: consTag, names: [head.name, tail.name], body: step },
      ]),
  };
}

const recursiveLet: Production["build"] = (builder, goal, scope, size) => {
  const { dice, features } = builder;
  if (size < 8) return undefined;
  const measure = (features.has("data") && dice.chance(0.3) ? traversal : countdown)(
    builder,
    scope,
  );
  const result = dice.chance(0.6) ? goal : chooseType(builder, scope, 0.4);
  const group = ["p", "q"].slice(0, dice.chance(0.25) ? 2 : 1).map((x) => pinned(scope, x, result));
  const called = (binding: Binding, argument: Term): Binding => ({
    ...binding,
    call: core.apply(core.variable(binding.name), argument),
    appeal: 3,
  });
  const [rest, inside] = dice.split(size - 4, 0.5);
  const functions = group.map(({ name }, index): NamedFunction => {
    const [base, step] = dice.split(Math.floor(inside / group.length), 0.4);
    const entered = extend(scope, measure.parameter);
    const next = called(group[(index + 1) % group.length]!, measure.smaller);
    const stepping = [...measure.parts, ...group.map((each) => called(each, measure.smaller))];
    const body = measure.branch(
      builder.term(result, entered, base),
      scopeOf(builder, next, result, stepping.reduce(extend, entered), step),
    );
    return { name, lambda: core.lambda(measure.parameter.name, body) };
  });
  const calls = group.map((each) => called(each, measure.start));
  const body = scopeOf(builder, calls[0]!, goal, calls.reduce(extend, scope), rest);
  return core.letIn([core.rec(functions)], body);
};

export const declarationRules: readonly Production[] = [
  { weight: 8, pure: true, build: monomorphicLet },
  { weight: 2, build: polymorphicLet },
  {
    weight: 2,
    feature: "refs",
    build: (builder, goal, scope, size) =>
      size < 10 ? undefined : declareRef(builder, goal, scope, size),
  },
  { weight: 3, feature: "recursion", build: recursiveLet },
];
