import { limits } from "../limits.ts";
import { refuse } from "../source/diagnostic.ts";
import type { Span } from "../source/source.ts";
import { subterms } from "./subterms.ts";
import type { Term } from "./term.ts";

export const refuseNesting = (span: Span): never =>
  refuse(span, `nested more than ${limits.nesting} levels deep`, {
    hint: "name some of the inner parts in declarations of their own",
  });

/** Every front end ends with this, so that later passes may recurse on a term's nesting. */
export function checkNesting(root: Term): Term {
  const pending = [{ term: root, depth: 1, span: { start: 0, end: 0 } }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const span = next.term.span ?? next.span;
    if (next.depth > limits.nesting) refuseNesting(span);
    for (const term of subterms(next.term)) pending.push({ term, depth: next.depth + 1, span });
  }
  return root;
}
