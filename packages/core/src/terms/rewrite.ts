// Walks over a whole term that follow its scopes. They take linear time and no host stack.
import { Scope } from "./scope.ts";
import { type Binders, mapSubterms, unchanged } from "./subterms.ts";
import type { Term, Variable } from "./term.ts";

/**
 * Changes every node, from the leaves up and from left to right. `change` is given the node with its
 * new subterms and binders, and then the original node that it is the first subterm of, if any.
 */
export function rewrite(
  root: Term,
  change: (term: Term, leads: Term | undefined) => Term,
  binders: Binders = unchanged,
): Term {
  const rebuilt: Term[] = [];
  const pending = [(): void => open(root, undefined)];

  function open(term: Term, leads: Term | undefined): void {
    const tasks: (() => void)[] = [];
    const names: string[] = [];
    let count = 0;
    function schedule(subterm: Term): Term {
      const parent = count++ === 0 ? term : undefined;
      tasks.push(() => open(subterm, parent));
      return subterm;
    }
    mapSubterms(term, schedule, {
      enter: (name, site) => (tasks.push(() => names.push(binders.enter(name, site))), name),
      leave: (name) => tasks.push(() => binders.leave(name)),
    });
    pending.push(() => {
      const parts = rebuilt.splice(rebuilt.length - count).reverse();
      names.reverse();
      const renamed = { ...unchanged, enter: () => names.pop()! };
      rebuilt.push(
        change(
          mapSubterms(term, () => parts.pop()!, renamed),
          leads,
        ),
      );
    });
    for (const task of tasks.reverse()) pending.push(task);
  }

  for (let task = pending.pop(); task; task = pending.pop()) task();
  return rebuilt[0]!;
}

/** Replaces each use of a free variable. It does not rename binders to avoid capture. */
export function mapFreeVariables(
  root: Term,
  replace: (use: Variable, isBound: (name: string) => boolean) => Term,
): Term {
  const bound = new Scope<true>();
  const isBound = (name: string): boolean => bound.get(name) ?? false;
  return rewrite(
    root,
    (term) => (term.kind === "variable" && !isBound(term.name) ? replace(term, isBound) : term),
    {
      enter: (name) => (bound.enter(name, true), name),
      leave: (name) => bound.leave(name),
    },
  );
}

/** The free variables, in order of first use. */
export function freeVariables(root: Term): Set<string> {
  const free = new Set<string>();
  mapFreeVariables(root, (use) => (free.add(use.name), use));
  return free;
}
