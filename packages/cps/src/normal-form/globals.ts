import { type Declaration, subterms, type Term } from "@concord/core";

const captures = ({ kind }: Term): boolean =>
  kind === "letcc" || kind === "control" || kind === "shift";

const keepsCapturesInside = ({ kind }: Term): boolean =>
  kind === "lambda" || kind === "prompt" || kind === "reset";

function contains(root: Term, test: (term: Term) => boolean, skip?: typeof test): boolean {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (test(term)) return true;
    if (!skip?.(term)) for (const subterm of subterms(term)) pending.push(subterm);
  }
  return false;
}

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
      found = terms.some((term) => contains(term, captures));
    }
    return found;
  };
  const calls = (term: Term): boolean => term.kind === "apply" || captures(term);
  const first = declarations.findIndex(
    (each, index) =>
      each.kind === "val" &&
      contains(each.bound, calls, keepsCapturesInside) &&
      capturesUpTo(index),
  );
  return first < 0 ? declarations.length : first;
}
