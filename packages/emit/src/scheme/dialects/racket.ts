import type { ContextualKind } from "@concord/core";
import type { Doc } from "@concord/core/notation";
import type { ControlUsed } from "../../control-used.ts";
import { block, form, lambda } from "../forms.ts";
import { hyphenated } from "../names.ts";
import library from "../runtime/racket.scm";
import {
  called,
  type Dialect,
  forced,
  fromLibrary,
  hostWind,
  type Operand,
  thunk,
} from "./dialect.ts";

/** Racket's own operators have just the core's meaning, but for what racket.scm says. */
export function racket(used: ControlUsed): Dialect {
  // Only a delimited capture can move an `after` under another handler while a `raise` waits for it.
  const handlersArePrompts = used.winds && used.delimited;
  return {
    header: ["#lang racket/base", ...(used.delimited ? ["(require racket/control)"] : [])],
    library,
    leftToRight: true,
    isDelimited: used.delimited,
    hasRoot: used.bindings,
    escape: "call/ec",
    letcc: (k, body) => block("let/cc", k, [body]),
    delimit: form,
    capture: (operator, k, body) => block(operator, k, [body]),
    handle: (body, name, handler) =>
      handlersArePrompts
        ? form("handle*", lambda("", body), lambda(name, handler))
        : block("with-handlers", form(form("(lambda (e) #t)", lambda(name, handler))), [body]),
    abort: "abort",
    raise: handlersArePrompts ? "raise*" : "raise",
    contextual: (kind, operands) => contextual(used, kind, operands),
  };
}

function contextual(used: ControlUsed, kind: ContextualKind, operands: readonly Operand[]): Doc {
  const [a, b, c] = operands as [Operand, Operand, Operand];
  const tag = a.isDefaultTag ? "(default-continuation-prompt-tag)" : form("tag-of", a.doc);
  /** `(shift0-at tag k body)`, or `(shift0 k body)`. */
  const macro = (...parts: Doc[]): Doc =>
    a.isDefaultTag
      ? form(kind.slice(0, -"At".length), ...parts)
      : form(hyphenated(kind), tag, ...parts);

  switch (kind) {
    case "promptAt":
    case "prompt0At":
      return macro(forced(b));
    case "handleAt":
      return form("call-with-continuation-prompt", thunk(b), tag, form("abort-handler", c.doc));
    case "hasPrompt":
      return form("continuation-prompt-available?", tag);
    case "abortAt": {
      const value = b.written?.isUsed === false ? thunk(b) : form("abort-value", b.doc);
      return form("abort-current-continuation", tag, value);
    }
    case "composableAt":
      return form("call-with-composable-continuation", b.doc, tag);
    case "controlAt":
    case "shiftAt":
    case "control0At":
    case "shift0At": {
      const k = b.doc === "k" ? "j" : "k";
      return b.written ? macro(b.written.parameter, b.written.body) : macro(k, form(b.doc, k));
    }
    case "callccAt":
      return form("call/cc", b.doc, tag);
    case "throwWith":
      return called("call-in-continuation", kind, operands);
    case "dynamicWind":
      return hostWind(used, operands);
    case "withBinding": {
      // Racket 8.6 can hide a mark from an `after`, if it is in tail position under a prompt.
      const marked = form("with-continuation-mark", a.doc, b.doc, forced(c));
      return used.winds ? form("values", marked) : marked;
    }
    case "bindingOf":
      return fromLibrary(kind, operands);
  }
}
