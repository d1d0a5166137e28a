import { type Binder, NameSupply } from "@concord/core/notation";
import { procedures } from "./procedures.ts";

export interface Names {
  readonly variable: (key: string) => string;
  readonly isUsed: (key: string) => boolean;
  /** A new name each time. */
  readonly temporary: () => string;
}

/** What printed expressions use of the host, and what its reader or macros treat specially. */
const hostNames = `lambda let let* letrec if cond else begin define quote list cons append car cdr null? pair? vector vector-ref string->symbol display prompt reset control shift abort raise raise-exception with-handlers unquote unquote-splicing quasiquote nil null undefined true false`;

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
