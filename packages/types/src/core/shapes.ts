// The forms that patterns and expressions share. An expected type is pushed inward where it has the
// right shape, so that an error lands on the smallest phrase that is at fault.
import { Char, recordTag, type Span, tupleTag } from "@concord/core";
import type { sml } from "@concord/ml";
import type { Context } from "../context.ts";
import { type Expectation, expectType } from "../report/mismatch.ts";
import {
  builtInNames,
  char,
  int,
  levels,
  list,
  operandsOf,
  resolve,
  string,
  tuple,
  type Type,
} from "../solver/type.ts";
import { recordOf } from "./written-types.ts";

interface Phrase {
  readonly span: Span;
}

export type Shape<Part> = Phrase &
  (
    | sml.Constant
    | sml.List<Part>
    | { readonly kind: "tuple"; readonly elements: readonly Part[] }
    | { readonly kind: "record"; readonly fields: readonly sml.Field<Part>[] }
  );

/** Expects nothing: checking against it infers the phrase's type. */
export const anything = ({ solver }: Context, { span }: Phrase): Expectation => ({
  type: solver.fresh(),
  because: "its context expects",
  from: span,
});

/** For siblings that share a type. If that type is not yet wholly known, the first of them adds to it. */
export function alike(expected: Expectation, first: Phrase, because: string): Expectation {
  const open = resolve(expected.type).level !== levels.ground;
  return open ? { type: expected.type, because, from: first.span } : expected;
}

export function checkShape<Part extends Phrase>(
  context: Context,
  shape: Shape<Part>,
  expected: Expectation,
  subject: string,
  check: (part: Part, expected: Expectation) => void,
): void {
  const head = context.solver.head(expected.type);
  const has = (type: Type): void => expectType(context, shape.span, type, expected, subject);
  function infer(part: Part): Type {
    const unknown = anything(context, part);
    check(part, unknown);
    return unknown.type;
  }

  switch (shape.kind) {
    case "constant":
      return has(
        typeof shape.value === "string" ? string : shape.value instanceof Char ? char : int,
      );
    case "tuple":
      if (head.kind !== "record" || head.tag !== tupleTag(shape.elements.length))
        return has(tuple(shape.elements.map(infer)));
      return shape.elements.forEach((part, index) =>
        check(part, { ...expected, type: head.operands[index]! }),
      );
    case "record": {
      const tag = recordTag(shape.fields.map(({ label }) => label));
      if (head.kind !== "record" || head.tag !== tag) return has(recordOf(shape.fields, infer));
      return shape.fields.forEach(({ label, content }) =>
        check(content, { ...expected, type: head.operands[tag.labels!.get(label)!]! }),
      );
    }
    case "list": {
      const { elements, tail } = shape;
      const known = operandsOf(head, builtInNames.list)?.[0];
      const first = { ...expected, type: known ?? context.solver.fresh() };
      const rest = alike(first, elements[0] ?? shape, "the first element has type");
      elements.forEach((part, index) => check(part, index === 0 ? first : rest));
      if (tail) {
        const because = rest === first ? first.because : "`::` expects";
        check(tail, { type: list(first.type), because, from: rest.from });
      }
      if (!known) has(list(first.type));
    }
  }
}

/** A record of which only these fields are known. Its declaration must settle the others. */
export function flexibleRecord({ solver }: Context, fields: Map<string, Type>, span: Span): Type {
  const type = { ...solver.fresh(), fields };
  solver.undecided.push({ type, span });
  return type;
}
