import { call, type Recursion, recurse } from "../core/recursion.ts";
import { mapSubterms, subterms } from "../core/subterms.ts";
import type { Term } from "../core/term.ts";

/** Changes every node, from the leaves up. It uses no host stack. */
export function rewrite(root: Term, change: (term: Term) => Term): Term {
  function* visit(term: Term): Recursion<Term> {
    const parts: Term[] = [];
    for (const part of subterms(term)) parts.push(yield* call(visit(part)));
    parts.reverse();
    return change(mapSubterms(term, () => parts.pop()!));
  }
  return recurse(visit(root));
}
