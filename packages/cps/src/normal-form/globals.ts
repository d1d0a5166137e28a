import { type Declaration, exposedNodesOf, factsOf, nodesOf, type Term } from "@concord/core";

function anyNode(nodes: Iterable<Term>, fact: "calls" | "captures"): boolean {
  for (const node of nodes) if (factsOf(node)[fact]) return true;
  return false;
}

const callsOrCaptures = (term: Term): boolean =>
  anyNode(exposedNodesOf(term), "calls") || anyNode(exposedNodesOf(term), "captures");

/**
 * How many of a program's first declarations finish at most once. A later one may capture the
 * rest of the program: it calls something outside any delimiter, and some code so far captures.
 */
export function countGlobals(declarations: readonly Declaration[]): number {
  let searched = 0;
  let found = false;
  const capturesUpTo = (last: number): boolean => {
    for (; !found && searched <= last; searched++) {
      const each = declarations[searched]!;
      const terms = each.kind === "val" ? [each.bound] : each.functions.map(({ lambda }) => lambda);
      found = terms.some((term) => anyNode(nodesOf(term), "captures"));
    }
    return found;
  };
  const first = declarations.findIndex(
    (each, index) => each.kind === "val" && callsOrCaptures(each.bound) && capturesUpTo(index),
  );
  return first < 0 ? declarations.length : first;
}
