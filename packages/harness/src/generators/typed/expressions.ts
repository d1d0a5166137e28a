// The rules for the ordinary expressions that control has to pass through.
import { core, type Tag, type Term } from "@concord/core";
import { signatures } from "../signatures.ts";
import { sameType, somePart, termTypes } from "../type.ts";
import type { Production } from "./builder.ts";
import { chooseType, pickAllowed } from "./choose-type.ts";
import { afterEffect, eliminate, use } from "./eliminate.ts";
import { introduce, literal } from "./introduce.ts";

type Build = Production["build"];

const useBinding: Build = (builder, goal, scope, size) => {
  // A throw discards its context, so it seldom takes the place of a large term.
  const binding = builder.dice.weighted(scope.bindings, ({ appeal, type }) =>
    type.kind === "cont" && size > 10 ? appeal / 4 : appeal,
  );
  return binding && use(builder, binding, goal, scope, size);
};

/** Any term may be taken apart, and not only a variable. */
const useTerm: Build = (builder, goal, scope, size) => {
  const type = chooseType(builder, scope, 0.7);
  const [first, rest] = builder.dice.split(size - 1);
  return eliminate(builder, { term: builder.term(type, scope, first), type }, goal, scope, rest);
};

const application: Build = (builder, goal, scope, size) => {
  const parameter = chooseType(builder, scope, 0.3);
  const [operand, operator] = builder.dice.split(size - 1);
  return core.apply(
    builder.term(termTypes.arrow(parameter, goal), scope, operator),
    builder.term(parameter, scope, operand),
  );
};

const conditional: Build = (builder, goal, scope, size) => {
  if (size < 4) return undefined;
  const [test, branches] = builder.dice.split(size - 1, 0.6);
  const [yes, no] = builder.dice.split(branches);
  return core.ifThenElse(
    builder.term(termTypes.bool, scope, test + 1),
    builder.term(goal, scope, yes),
    builder.term(goal, scope, no),
  );
};

const operation: Build = (builder, goal, scope, size) => {
  const { dice } = builder;
  const fitting = signatures.filter(({ result }) => sameType(result, goal));
  const signature = pickAllowed(builder, fitting);
  if (!signature) return undefined;
  const sizes = signature.parameters.length === 1 ? [size - 1] : dice.split(size - 1);
  const operands = signature.parameters.map((type, index) =>
    type === "divisor"
      ? core.constant(dice.pick([2, 3, 7, -2]))
      : builder.term(type, scope, sizes[index]!),
  );
  return core.primitive(signature.name, operands);
};

const comparable = new Set(["int", "bool", "string", "char", "record", "list", "option", "ref"]);

const comparison: Build = (builder, goal, scope, size) => {
  if (goal.kind !== "bool") return undefined;
  const type = chooseType(builder, scope);
  if (somePart(type, ({ kind }) => !comparable.has(kind))) return undefined;
  const [left, right] = builder.dice.split(size - 1);
  const first = builder.term(type, scope, left);
  // The literal resolves the overloading of `<`.
  if (type.kind === "string" || type.kind === "char") {
    return core.primitive("less", [first, literal(builder, type)]);
  }
  return core.primitive("equal", [first, builder.term(type, scope, right)]);
};

/** SML must know all of a record's labels to select one, so the record is written in place. */
const selection: Build = (builder, goal, scope, size) => {
  const other = chooseType(builder, scope, 0.2);
  const second = builder.dice.chance(0.5);
  const { parts, identity } = second ? termTypes.tuple(other, goal) : termTypes.tuple(goal, other);
  const sizes = builder.dice.split(size - 2);
  const fields = parts.map((type, index): Term => builder.term(type, scope, sizes[index]!));
  return core.select(second ? "2" : "1", core.construct(identity as Tag, fields));
};

/** Each `print` has its own letter, so the output shows the order in which they ran. */
const trace: Build = (builder, goal, scope, size) => {
  const letter = core.constant(String.fromCharCode(65 + (builder.serial() % 26)));
  return afterEffect(builder, core.effect("print", [letter]), builder.term(goal, scope, size - 1));
};

export const expressionRules: readonly Production[] = [
  {
    weight: 26,
    denseWeight: 20,
    pure: true,
    favoured: ({ bindings }) => bindings.some(({ appeal }) => appeal > 12),
    build: useBinding,
  },
  { weight: 4, pure: true, build: useTerm },
  { weight: 3, pure: true, build: application },
  {
    weight: 40,
    denseWeight: 40,
    pure: true,
    build: (builder, goal, scope, size) =>
      goal.parts.length > 0 ? introduce(builder, goal, scope, size) : undefined,
  },
  { weight: 3, build: conditional },
  { weight: 18, denseWeight: 45, build: operation },
  { weight: 8, build: comparison },
  { weight: 0.7, feature: "data", build: selection },
  { weight: 7, denseWeight: 3, feature: "print", build: trace },
];
