import type { ControlUsed } from "../../control-used.ts";
import { form, lambda } from "../forms.ts";
import control from "../runtime/control.scm";
import frames from "../runtime/frames.scm";
import windFrames from "../runtime/wind-frames.scm";
import { type Dialect, fromLibrary, hostWind } from "./dialect.ts";

/** A program with no handler, delimiter or binding uses the host's `call/cc` and winds directly. */
export const portable = (used: ControlUsed): Dialect =>
  overLibrary(used, used.delimited || used.exceptions || used.bindings);

/** Unless `isDelimited`, a continuation is the host's whole one. */
export function overLibrary(used: ControlUsed, isDelimited: boolean): Dialect {
  const whole = used.first.has("throwWith") ? "callcc-with*" : "call/cc";
  return {
    header: [],
    library: control + frames + (used.winds ? windFrames : ""),
    leftToRight: false,
    isDelimited,
    hasRoot: false,
    escape: "call/cc",
    letcc: (k, body) => form(isDelimited ? "callcc*" : whole, lambda(k, body)),
    delimit: (_, body) => form("prompt*", lambda("", body)),
    capture: (operator, k, body) => form(`${operator}*`, lambda(k, body)),
    handle: (body, name, handler) => form("handle*", lambda("", body), lambda(name, handler)),
    abort: "abort*",
    raise: "raise*",
    contextual: (kind, operands) =>
      kind === "dynamicWind" && !isDelimited
        ? hostWind(used, operands)
        : fromLibrary(kind, operands),
  };
}
