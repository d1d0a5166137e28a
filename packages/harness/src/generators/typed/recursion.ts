// The rules for recursive functions. Each is sure to end.
import { consTag, core, type NamedFunction, nilTag, type Term, tupleTag } from "@concord/core";
import { type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType } from "./choose-type.ts";
import { eliminate, scopeOf } from "./eliminate.ts";
import { type Binding, extend, freshName, type Scope } from "./scope.ts";

const { int } = termTypes;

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

/** A loop: a function of several arguments that calls itself last, with new values for them all. */
const loop: Production["build"] = (builder, goal, scope, size) => {
  const { dice, features } = builder;
  if (size < 8) return undefined;
  const measure = countdown(builder, scope);
  const [rest, inside] = dice.split(size - 4, 0.5);
  const { name } = pinned(scope, "p", int);
  const carried = ["s", "u"].slice(0, 1 + dice.below(2)).map((x) => pinned(scope, x, int));
  const parameters = [measure.parameter, ...carried];
  const names = parameters.map((each) => each.name);
  const inner = parameters.map((each) => ({ ...each, appeal: 8 })).reduce(extend, scope);
  const curried = !features.has("data") || dice.chance(0.5);
  const call = (first: Term, from: Scope, room: number): Term => {
    const operands = [
      first,
      ...carried.map(() => builder.term(int, from, dice.chance(0.6) ? 0 : room)),
    ];
    return (curried ? operands : [core.tuple(operands)]).reduce(
      (operator, operand) => core.apply(operator, operand),
      core.variable(name),
    );
  };
  const step = call(measure.smaller, inner, Math.ceil(inside / carried.length));
  const body = measure.branch(core.variable(dice.pick(carried).name), step);
  const tuple = freshName(scope, "w");
  const lambda = curried
    ? core.lambda(
        names[0]!,
        names.slice(1).reduceRight((term, x) => core.lambda(x, term), body),
      )
    : core.lambda(
        tuple,
        core.caseOf(core.variable(tuple), [{ tag: tupleTag(names.length), names, body }]),
      );
  const result = call(measure.start, scope, 1);
  const value = core.letIn([core.rec([{ name, lambda }])], result);
  return eliminate(builder, { term: value, type: int }, goal, scope, rest);
};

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

export const recursionRules: readonly Production[] = [
  { weight: 3, feature: "recursion", build: recursiveLet },
  { weight: 1, feature: "recursion", build: loop },
];
