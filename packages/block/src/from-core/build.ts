// Shorthands for building block programs.
import {
  type ControlEvent,
  core,
  type PrimitiveName,
  recordTag,
  type Span,
  type Tag,
} from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";

export const primitive = (name: PrimitiveName, ...operands: BlockExpression[]): BlockExpression =>
  core.primitive(name, operands);

const labels: BlockExpression[] = [];

/** The field of a tuple, counted from 0. */
export const field = (index: number, tuple: BlockExpression): BlockExpression =>
  primitive("select", (labels[index] ??= core.constant(`${index + 1}`)), tuple);

export const [yes, no] = [core.constant(true), core.constant(false)];

export const not = (test: BlockExpression): BlockExpression => primitive("not", test);

/** `andalso` */
export const all = (...tests: BlockExpression[]): BlockExpression =>
  tests.reduceRight((rest, test) => core.ifThenElse(test, rest, no));

export const plus = (count: BlockExpression, more: number): BlockExpression =>
  primitive("add", count, core.constant(more));

export function record(fields: Readonly<Record<string, BlockExpression>>): BlockExpression {
  const tag = recordTag(Object.keys(fields));
  return core.construct(
    tag,
    [...tag.labels!.keys()].map((label) => fields[label]!),
  );
}

export const wildcards = (tag: Tag): string[] => new Array<string>(tag.arity).fill("_");

export const hasTag = (tag: Tag, value: BlockExpression): BlockExpression =>
  core.caseOf(value, [{ tag, names: wildcards(tag), body: yes }], no);

/** A field of a value that is known to have this tag. */
export function part(tag: Tag, index: number, value: BlockExpression): BlockExpression {
  if (tag.labels) return core.select([...tag.labels.keys()][index]!, value);
  const names = wildcards(tag).with(index, "it");
  return core.caseOf(value, [{ tag, names, body: core.variable("it") }]);
}

export const assign = (
  { name }: { readonly name: string },
  value: BlockExpression,
  span?: Span,
  event?: ControlEvent,
): Statement => ({ kind: "assign", span, event, target: { name }, value });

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

export const whileDo = (test: BlockExpression, body: readonly Statement[]): Statement => ({
  kind: "while",
  test,
  body: sequence(body),
});

export interface Labelled {
  readonly label: number;
  readonly code: readonly Statement[];
}

/** Runs the last choice whose label is at most `label`, by binary search. They are in order. */
export function dispatch(label: BlockExpression, choices: readonly Labelled[]): Statement {
  function among(from: number, to: number): readonly Statement[] {
    if (to - from === 1) return choices[from]!.code;
    const middle = (from + to) >> 1;
    const test = primitive("less", label, core.constant(choices[middle]!.label));
    return [ifThenElse(test, among(from, middle), among(middle, to))];
  }
  return sequence(among(0, choices.length));
}
