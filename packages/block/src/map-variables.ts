import { type Declaration, mapSubterms, Scope, type Term, type Variable } from "@concord/core";
import type { BlockExpression } from "./syntax.ts";

/** Replaces each use of a variable of the state, as opposed to one that the expression binds. */
export function mapVariables(root: BlockExpression, replace: (use: Variable) => Term): Term {
  const bound = new Scope<true>();

  function under(names: readonly string[], body: Term): Term {
    for (const name of names) bound.enter(name, true);
    const mapped = visit(body);
    for (const name of names) bound.leave(name);
    return mapped;
  }

  function declare(declaration: Declaration): Declaration {
    if (declaration.kind !== "val") throw new Error("a block expression cannot hold a function");
    const mapped = { ...declaration, bound: visit(declaration.bound) };
    bound.enter(declaration.name, true);
    return mapped;
  }

  function visit(term: Term): Term {
    switch (term.kind) {
      case "variable":
        return bound.get(term.name) ? term : replace(term);
      case "case":
        return {
          ...term,
          subject: visit(term.subject),
          arms: term.arms.map((arm) => ({ ...arm, body: under(arm.names, arm.body) })),
          otherwise: term.otherwise && visit(term.otherwise),
        };
      case "let": {
        const declarations = term.declarations.map(declare);
        const body = visit(term.body);
        for (const each of declarations) if (each.kind === "val") bound.leave(each.name);
        return { ...term, declarations, body };
      }
      default:
        return mapSubterms(term, visit);
    }
  }

  return visit(root);
}
