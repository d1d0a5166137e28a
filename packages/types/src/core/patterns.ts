import { refuse } from "@concord/core";
import type { sml } from "@concord/ml";
import type { Context } from "../context.ts";
import { spell, type ValueEntry } from "../environment.ts";
import { type Expectation, expectType } from "../report/mismatch.ts";
import type { Type } from "../solver/type.ts";
import { alike, anything, checkShape, flexibleRecord } from "./shapes.ts";
import { partsOfConstructor } from "./type-declarations.ts";
import { typeOf } from "./written-types.ts";

/** The variables that some patterns bind. */
export type Bound = Map<string, ValueEntry>;

const subject = "this pattern";

export function checkPattern(
  context: Context,
  pattern: sml.Pattern,
  expected: Expectation,
  bound: Bound,
): void {
  const has = (type: Type): void => expectType(context, pattern.span, type, expected, subject);
  const check = (part: sml.Pattern, each: Expectation): void =>
    checkPattern(context, part, each, bound);

  switch (pattern.kind) {
    case "wildcard":
      return;
    case "identifier": {
      const status = context.environment.find("value", pattern)?.status ?? "variable";
      if (status === "variable" && pattern.qualifiers.length === 0)
        return bind(bound, pattern, expected.type);
      const { payload, result } = constructorNamed(context, pattern);
      if (payload) refuse(pattern.span, `the constructor \`${spell(pattern)}\` needs an operand`);
      return has(result);
    }
    case "construct": {
      const { name, operand } = pattern;
      const { payload, result } = constructorNamed(context, name);
      if (!payload) refuse(pattern.span, `the constructor \`${spell(name)}\` takes no operand`);
      has(result);
      return check(operand, { type: payload, because: `\`${name.name}\` holds`, from: name.span });
    }
    case "as":
      bind(bound, pattern.name, expected.type);
      return check(pattern.pattern, expected);
    case "or":
      return checkAlternatives(context, pattern.alternatives, expected, bound);
    case "typed": {
      const type = typeOf(context, pattern.type);
      has(type);
      return check(pattern.pattern, annotated(type, pattern.type));
    }
    case "record": {
      if (!pattern.flexible) return checkShape(context, pattern, expected, subject, check);
      const parts = pattern.fields.map((field) => [field, anything(context, field)] as const);
      const fields = new Map(parts.map(([{ label }, { type }]) => [label, type]));
      has(flexibleRecord(context, fields, pattern.span));
      return parts.forEach(([{ content }, { type }]) => check(content, { ...expected, type }));
    }
    case "constant":
    case "tuple":
    case "list":
      return checkShape(context, pattern, expected, subject, check);
  }
}

export const annotated = (type: Type, written: sml.Type): Expectation => ({
  type,
  because: "the annotation says",
  from: written.span,
});

export function bind(bound: Bound, { name, span }: sml.Name, type: Type): void {
  if (bound.has(name)) refuse(span, `\`${name}\` is bound twice`);
  bound.set(name, { kind: "value", name, span, status: "variable", type });
}

function constructorNamed(context: Context, name: sml.LongName): { payload?: Type; result: Type } {
  const { status, type } = context.environment.require("value", name);
  if (status === "variable") refuse(name.span, `\`${spell(name)}\` is not a constructor`);
  return partsOfConstructor(context.solver.instantiate(type));
}

function checkAlternatives(
  context: Context,
  alternatives: readonly sml.Pattern[],
  expected: Expectation,
  bound: Bound,
): void {
  const first: Bound = new Map();
  const rest = alike(expected, alternatives[0]!, "the first alternative has type");
  checkPattern(context, alternatives[0]!, expected, first);
  for (const alternative of alternatives.slice(1)) {
    const own: Bound = new Map();
    checkPattern(context, alternative, rest, own);
    if (own.size !== first.size || [...own.keys()].some((name) => !first.has(name)))
      refuse(alternative.span, "the alternatives of a pattern must bind the same variables");
    for (const { name, span, type } of own.values()) {
      const earlier = first.get(name)!;
      const because = "in the first alternative it has type";
      expectType(context, span!, type, { ...earlier, because, from: earlier.span! }, `\`${name}\``);
    }
  }
  for (const { name, span, type } of first.values()) bind(bound, { name, span: span! }, type);
}
