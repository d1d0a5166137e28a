// Shorthands for building block programs.
import type { Assignment, BlockExpression, Statement } from "@concord/block";
import { type ControlEvent, core, type PrimitiveName, type Span } from "@concord/core";

export const assign = (name: string, value: BlockExpression, span?: Span): Assignment => ({
  kind: "assign",
  span,
  target: { name },
  value,
});

/** Marks the assignment that a trace shows for a control operator. */
export const marked = (event: ControlEvent, statement: Assignment): Statement => ({
  ...statement,
  event,
});

export const sequence = (statements: readonly Statement[], span?: Span): Statement =>
  statements.length === 1 ? statements[0]! : { kind: "sequence", span, statements };

export const ifThenElse = (
  test: BlockExpression,
  consequent: readonly Statement[],
  alternative: readonly Statement[],
  span?: Span,
): Statement => ({
  kind: "if",
  span,
  test,
  consequent: sequence(consequent, span),
  alternative: alternative.length > 0 ? sequence(alternative, span) : { kind: "skip", span },
});

export const primitive = (name: PrimitiveName, ...operands: BlockExpression[]): BlockExpression =>
  core.primitive(name, operands);

const labels: BlockExpression[] = [];

/** The field of a tuple, counted from 0. */
export const field = (index: number, tuple: BlockExpression): BlockExpression =>
  primitive("select", (labels[index] ??= core.constant(`${index + 1}`)), tuple);

/** Runs the choice whose number is `index`, by binary search. */
export function dispatch(
  index: BlockExpression,
  choices: readonly (readonly Statement[])[],
  span?: Span,
): readonly Statement[] {
  function among(from: number, to: number): readonly Statement[] {
    if (to - from === 1) return choices[from]!;
    const middle = (from + to) >> 1;
    const test = primitive("less", index, core.constant(middle));
    return [ifThenElse(test, among(from, middle), among(middle, to), span)];
  }
  return among(0, choices.length);
}
