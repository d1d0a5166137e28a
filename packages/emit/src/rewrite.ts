import { call, mapSubterms, recurse, type Recursion, subterms, type Term } from "@concord/core";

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
