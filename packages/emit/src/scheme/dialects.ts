// How each Scheme spells the control operators.
import type { Doc } from "@concord/core/notation";
import type { ControlUsed } from "../control-used.ts";
import { block, form, lambda } from "./forms.ts";
import fromCallcc from "./runtime/from-callcc.scm";
import fromPrompts from "./runtime/from-prompts.scm";

export interface Dialect {
  readonly header: readonly string[];
  /** Definitions that the forms below may need. */
  readonly library: string;
  /** Whether a call evaluates its operator and operands from left to right. */
  readonly leftToRight: boolean;
  readonly letcc: (k: string, body: Doc) => Doc;
  readonly delimit: (operator: "prompt" | "reset", body: Doc) => Doc;
  readonly capture: (operator: "control" | "shift", k: string, body: Doc) => Doc;
  readonly handle: (body: Doc, name: string, handler: Doc) => Doc;
  readonly abort: string;
  readonly raise: string;
}

/** Racket's own operators have just the core's meaning. */
const racket = ({ delimited }: ControlUsed): Dialect => ({
  header: ["#lang racket/base", ...(delimited ? ["(require racket/control)"] : [])],
  library: "",
  leftToRight: true,
  letcc: (k, body) => block("let/cc", k, [body]),
  delimit: form,
  capture: (operator, k, body) => block(operator, k, [body]),
  handle: (body, name, handler) =>
    block("with-handlers", form(form("(lambda (e) #t)", lambda(name, handler))), [body]),
  abort: "abort",
  raise: "raise",
});

/** It needs only `call/cc`. A program with no other control operator calls that directly. */
const scheme = ({ delimited, exceptions }: ControlUsed): Dialect => ({
  header: [],
  library: fromCallcc,
  leftToRight: false,
  letcc: (k, body) => form(delimited || exceptions ? "callcc*" : "call/cc", lambda(k, body)),
  delimit: (_, body) => form("prompt*", lambda("", body)),
  capture: (operator, k, body) => form(`${operator}*`, lambda(k, body)),
  handle: (body, name, handler) => form("handle*", lambda("", body), lambda(name, handler)),
  abort: "abort*",
  raise: "raise*",
});

/** Guile's own handlers, prompts, `shift` and `reset`. */
const guile = (used: ControlUsed): Dialect => ({
  ...scheme(used),
  header: used.delimited ? ["(use-modules ((ice-9 control) #:select (shift reset)))"] : [],
  library: fromPrompts,
  letcc: (k, body) => form(used.delimited ? "callcc*" : "call/cc", lambda(k, body)),
  delimit: (_, body) => form("reset", body),
  capture: (operator, k, body) =>
    operator === "shift" ? block("shift", k, [body]) : form("control*", lambda(k, body)),
  raise: "raise-exception",
});

export const dialects = { racket, scheme, guile };
