import { type Binder, NameSupply } from "@concord/core/notation";
import { procedures } from "./procedures.ts";

export interface Names {
  readonly variable: (key: string) => string;
  readonly isUsed: (key: string) => boolean;
  /** A new name each time. */
  readonly temporary: () => string;
}

/** `shift0At` as `shift0-at`. */
export const hyphenated = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** What printed expressions use of the host, and what its reader or macros treat specially. */
const hostNames = `lambda let let* letrec if cond else begin define quote list cons append car cdr null? pair? vector vector-ref string->symbol display prompt reset control shift abort prompt0 control0 shift0 prompt-at prompt0-at control-at shift-at control0-at shift0-at call-with-continuation-prompt continuation-prompt-available? abort-current-continuation call-with-composable-continuation call-in-continuation default-continuation-prompt-tag with-continuation-mark dynamic-wind values raise raise-exception with-handlers unquote unquote-splicing quasiquote nil null undefined true false`;

/** Names are in lower case, since a Scheme may fold case. */
export function chooseNames(
  binders: ReadonlyMap<string, Binder>,
  defines: (name: string) => boolean,
): Names {
  const reserved = new Set([...hostNames.split(/\s+/), ...Object.values(procedures)]);
  const supply = new NameSupply((name) => reserved.has(name) || defines(name));
  let temporaries = 0;
  return {
    isUsed: (key) => binders.get(key)!.uses > 0,
    temporary: () => supply.name(`temporary ${temporaries++}`, "t"),
    variable(key) {
      const { name, recursive } = binders.get(key)!;
      if (name === "_" && !recursive) return "_";
      const cleaned = name
        .toLowerCase()
        .replaceAll("'", "*")
        .replace(/[^\w!?*<>=-]+/g, "-")
        .replace(/^[^a-z]+/, "");
      // Neighbouring groups of functions share a `letrec`, so none may take another binder's name.
      return supply.name(recursive ? `function ${key}` : `variable ${name}`, cleaned || "x");
    },
  };
}
