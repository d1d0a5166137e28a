import { type ContextualKind, contextualOperands } from "@concord/core";
import type { Doc } from "@concord/core/notation";
import type { ControlUsed } from "../../control-used.ts";
import { form, formOf, lambda } from "../forms.ts";
import { hyphenated } from "../names.ts";

/** How a Scheme spells the control operators, in a program that uses certain of them. */
export interface Dialect {
  readonly header: readonly string[];
  /** Definitions that the forms below may need. */
  readonly library: string;
  /** Whether a call evaluates its operator and operands from left to right. */
  readonly leftToRight: boolean;
  /** Whether the program needs its top-level delimiter. */
  readonly isDelimited: boolean;
  /** Whether it needs the library's `under-root` outside that. */
  readonly hasRoot: boolean;
  /** A procedure whose continuation escapes through every delimiter. */
  readonly escape: string;
  readonly letcc: (k: string, body: Doc) => Doc;
  readonly delimit: (operator: "prompt" | "reset", body: Doc) => Doc;
  readonly capture: (operator: "control" | "shift", k: string, body: Doc) => Doc;
  readonly handle: (body: Doc, name: string, handler: Doc) => Doc;
  readonly abort: string;
  readonly raise: string;
  readonly contextual: (kind: ContextualKind, operands: readonly Operand[]) => Doc;
}

/** An operand that may be evaluated in any order. One that is to be applied has no effects at all. */
export interface Operand {
  readonly doc: Doc;
  readonly isDefaultTag?: boolean;
  /** Present if it is written as a function. */
  readonly written?: { readonly parameter: string; readonly isUsed: boolean; readonly body: Doc };
}

/** The operand, applied to unit. */
export const forced = ({ doc, written }: Operand): Doc =>
  written && !written.isUsed ? written.body : form(doc, "unit");

export const thunk = (operand: Operand): Doc => lambda("", forced(operand));

/** A call, in which a `body`, `before` or `after` takes no argument. */
export function called(name: string, kind: ContextualKind, operands: readonly Operand[]): Doc {
  const isThunk = (index: number): boolean =>
    /^(body|before|after)$/.test(contextualOperands[kind][index]!);
  return formOf(
    name,
    operands.map((operand, index) => (isThunk(index) ? thunk(operand) : operand.doc)),
  );
}

/** `shiftAt` is the library's `shift-at*`. */
export const fromLibrary: Dialect["contextual"] = (kind, operands) =>
  called(`${hyphenated(kind)}*`, kind, operands);

/** The host's own `dynamic-wind`, whose `after` an `exit` must not run. */
export const hostWind = ({ exit }: ControlUsed, operands: readonly Operand[]): Doc =>
  called(exit ? "wind-unless-exited" : "dynamic-wind", "dynamicWind", operands);
