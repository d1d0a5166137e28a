import { refuse } from "@concord/core";
import type { ControlUsed } from "../../control-used.ts";
import { block, form, lambda } from "../forms.ts";
import control from "../runtime/control.scm";
import reset from "../runtime/guile-reset.scm";
import winds from "../runtime/guile-winds.scm";
import prompts from "../runtime/guile.scm";
import { type Dialect, fromLibrary, hostWind } from "./dialect.ts";
import { overLibrary } from "./portable.ts";

/** Guile's own handlers, prompts, winds and fluids, and where they suffice its `shift` and `reset`. */
export function guile(used: ControlUsed): Dialect {
  const { delimited, first } = used;
  const stay = first.get("letcc") ?? first.get("callccAt") ?? first.get("composableAt");
  if (stay && delimited && used.winds) {
    refuse(
      stay.span ?? { start: 0, end: 0 },
      "a delimited capture that leaves no wind, in a program with `dynamic-wind`: " +
        "its `call/cc` is not delimited, and `abort-to-prompt` leaves them",
    );
  }
  // `reset` has a protocol of its own, which the operators that take a tag do not know.
  const usesReset = !used.defaultTag && !used.winds;
  const asksForPrompt = first.has("hasPrompt") || (delimited && used.winds);
  return {
    ...overLibrary(used, delimited),
    ...(usesReset && overReset),
    header: [
      ...(delimited && usesReset ? [importing("shift reset")] : []),
      ...(asksForPrompt ? [importing("suspendable-continuation?")] : []),
    ],
    library: control + prompts + (usesReset ? reset : "") + (used.winds ? winds : ""),
    hasRoot: used.winds && first.has("hasPrompt"),
    raise: "raise-exception",
    contextual: (kind, operands) =>
      kind === "dynamicWind" ? hostWind(used, operands) : fromLibrary(kind, operands),
  };
}

const importing = (names: string): string => `(use-modules ((ice-9 control) #:select (${names})))`;

const overReset: Pick<Dialect, "delimit" | "capture"> = {
  delimit: (_, body) => form("reset", body),
  capture: (operator, k, body) =>
    operator === "shift" ? block("shift", k, [body]) : form("control*", lambda(k, body)),
};
