// Type errors: what was found, what was expected, and who expected it.
import { refuse, type Span } from "@concord/core";
import type { Context } from "../context.ts";
import type { Type } from "../solver/type.ts";
import { type Mismatch, unify } from "../solver/unify.ts";
import { TypePrinter } from "./type-printer.ts";

/** A type that some phrase must have, and why. */
export interface Expectation {
  readonly type: Type;
  /** Words that the type completes: "`+` expects". */
  readonly because: string;
  readonly from: Span;
}

/** Refuses the phrase at `span` unless its type, `found`, can be made the expected one. */
export function expectType(
  context: Context,
  span: Span,
  found: Type,
  expected: Expectation,
  subject = "this expression",
): void {
  const { solver, environment, typeVariables } = context;
  solver.at = span;
  const mismatch = unify(solver, found, expected.type);
  if (mismatch === undefined) return;

  const printer = new TypePrinter(solver, environment).reserve(typeVariables.keys());
  const [has, wanted] = [printer.show(found), printer.show(expected.type)];
  const detail = explain(mismatch, printer, [has, wanted]);
  const notes = [
    { span: expected.from, message: "the expected type comes from here" },
    { span: mismatch.causes?.expected, message: "and was narrowed here" },
    { span: mismatch.causes?.found, message: "the type that was found comes from here" },
  ];
  const cited = new Set([`${span.start}-${span.end}`]);
  const isNew = (note: { span: Span | undefined }): note is (typeof notes)[0] & { span: Span } =>
    note.span !== undefined && cited.size < cited.add(`${note.span.start}-${note.span.end}`).size;
  refuse(
    span,
    `type error: ${subject} has type ${has}, but ${expected.because} ${wanted}${detail && `; ${detail}`}`,
    { notes: notes.filter(isNew) },
  );
}

function explain(mismatch: Mismatch, printer: TypePrinter, shown: readonly string[]): string {
  switch (mismatch.kind) {
    case "different": {
      const parts = [mismatch.found, mismatch.expected];
      const [found, expected] = parts.map((part) => printer.show(part)) as [string, string];
      const rigid = parts.find((part) => part.kind === "variable");
      if (rigid) return `${printer.show(rigid)} was written down, so it stands for any type`;
      return shown.includes(found) ? "" : `${found} is not ${expected}`;
    }
    case "occurs":
      return `${printer.show(mismatch.variable)} = ${printer.show(mismatch.within)} fails the occurs check: only a datatype can be recursive`;
    case "equality":
      return `${printer.show(mismatch.type)} is not an equality type`;
    case "order":
      return `only int, string and char are ordered, and not ${printer.show(mismatch.type)}`;
    case "escape":
      return `${printer.show(mismatch.type)} must stand for any type, and cannot be tied to one from outside its declaration`;
    case "record":
      return `${printer.show(mismatch.type)} is not a record`;
    case "field":
      return `${printer.show(mismatch.type)} has no field \`${mismatch.label}\``;
  }
}
