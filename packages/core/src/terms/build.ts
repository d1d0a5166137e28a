// Constructors for core terms, exported as `core`. The span always comes last.
import { type PrimitiveName, primitives } from "../primitives/index.ts";
import type { Span } from "../source/source.ts";
import { nil, type Tag, tupleTag, unit as unitValue } from "../value/tag.ts";
import { Data, type Value } from "../value/value.ts";
import type { ContextualKind } from "./contextual.ts";
import type * as Core from "./term.ts";
import type { Arm, Declaration, Effect, NamedFunction, Operator, Term } from "./term.ts";

export const variable = (name: string, span?: Span): Core.Variable => ({
  kind: "variable",
  span,
  name,
});

export const lambda = (parameter: string, body: Term, span?: Span): Core.Lambda => ({
  kind: "lambda",
  span,
  parameter,
  body,
});

export const apply = (operator: Term, operand: Term, span?: Span): Term => ({
  kind: "apply",
  span,
  operator,
  operand,
});

export const letcc = (name: string, body: Term, span?: Span): Core.Letcc => ({
  kind: "letcc",
  span,
  binds: "continuation",
  name,
  body,
});

export const letccFunction = (name: string, body: Term, span?: Span): Core.Letcc => ({
  ...letcc(name, body, span),
  binds: "function",
});

export const throwTo = (target: Term, operand: Term, span?: Span): Term => ({
  kind: "throw",
  span,
  target,
  operand,
});

export const constant = (value: Value, span?: Span): Term => ({ kind: "constant", span, value });

export const unit = constant(unitValue);

export const operation = (operator: Operator, operands: readonly Term[], span?: Span): Term => ({
  kind: "operation",
  span,
  operator,
  operands,
});

export const primitive = (name: PrimitiveName, operands: readonly Term[], span?: Span): Term =>
  operation(primitives[name], operands, span);

export const effect = (name: Effect["name"], operands: readonly Term[], span?: Span): Term =>
  operation({ kind: "effect", name }, operands, span);

export const construct = (tag: Tag, fields: readonly Term[], span?: Span): Term =>
  fields.length === 0 ? constant(new Data(tag, []), span) : operation(tag, fields, span);

export const ifThenElse = (test: Term, consequent: Term, alternative: Term, span?: Span): Term => ({
  kind: "if",
  span,
  test,
  consequent,
  alternative,
});

export const caseOf = (
  subject: Term,
  arms: readonly Arm[],
  otherwise?: Term,
  span?: Span,
): Term => ({ kind: "case", span, subject, arms, otherwise });

export const val = (name: string, bound: Term): Declaration => ({ kind: "val", name, bound });

export const rec = (functions: readonly NamedFunction[]): Declaration => ({
  kind: "rec",
  functions,
});

export const letIn = (declarations: readonly Declaration[], body: Term, span?: Span): Term =>
  declarations.length === 0 ? body : { kind: "let", span, declarations, body };

export const handle = (body: Term, name: string, handler: Term, span?: Span): Term => ({
  kind: "handle",
  span,
  body,
  name,
  handler,
});

export const unary = (kind: Core.Unary["kind"], operand: Term, span?: Span): Term => ({
  kind,
  span,
  operand,
});

export const contextual = (kind: ContextualKind, operands: readonly Term[], span?: Span): Term => ({
  kind,
  span,
  operands,
});

// Derived forms. Printers recognise these shapes, and write them as people would.

export const sequence = (first: readonly Term[], last: Term, span?: Span): Term =>
  letIn(
    first.map((term) => val("_", term)),
    last,
    span,
  );

export const tuple = (fields: readonly Term[], span?: Span): Term =>
  construct(tupleTag(fields.length), fields, span);

export const select = (label: string, record: Term, span?: Span): Term =>
  primitive("select", [constant(label), record], span);

export const list = (elements: readonly Term[], span?: Span): Term =>
  elements.length === 0 ? constant(nil, span) : primitive("listOfTuple", [tuple(elements)], span);

/** What `exception label of payloadType` binds. Its new ref makes the declaration generative. */
export const newException = (label: string, payloadType = "", span?: Span): Term =>
  primitive("exceptionName", [constant(label), constant(payloadType), effect("ref", [unit])], span);

/** `E payload`, where the variable `name` holds a `newException`. */
export const exception = (name: string, payload: Term = unit, span?: Span): Term =>
  primitive("makeException", [variable(name), payload], span);

/** `case packet of E payload => matched | _ => otherwise`, where `name` holds `E`. */
export function matchException(
  packet: string,
  pattern: { readonly name: string; readonly payload?: string },
  matched: Term,
  otherwise: Term,
  span?: Span,
): Term {
  const { name, payload } = pattern;
  const unpack =
    payload === undefined ? [] : [val(payload, primitive("exceptionPayload", [variable(packet)]))];
  const test = primitive("isException", [variable(name), variable(packet)]);
  return ifThenElse(test, letIn(unpack, matched), otherwise, span);
}
