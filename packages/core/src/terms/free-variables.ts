import { subterms } from "./subterms.ts";
import type { Declaration, Term } from "./term.ts";

export const declaredNames = (declaration: Declaration): string[] =>
  declaration.kind === "val" ? [declaration.name] : declaration.functions.map(({ name }) => name);

/** A term to visit, or names that come into scope (+1) or leave it (-1). */
type Task =
  Term | { readonly kind: "scope"; readonly names: readonly string[]; readonly by: 1 | -1 };

/** The free variables, in order of first use. It takes linear time and no host stack. */
export function freeVariables(root: Term): Set<string> {
  const free = new Set<string>();
  const binders = new Map<string, number>();
  const pending: Task[] = [root];
  for (let task = pending.pop(); task; task = pending.pop()) {
    if (task.kind === "scope") {
      for (const name of task.names) binders.set(name, (binders.get(name) ?? 0) + task.by);
    } else if (task.kind === "variable") {
      if (!binders.get(task.name)) free.add(task.name);
    } else for (const next of tasksOf(task).reverse()) pending.push(next);
  }
  return free;
}

const enter = (names: readonly string[]): Task => ({ kind: "scope", names, by: 1 });
const leave = (names: readonly string[]): Task => ({ kind: "scope", names, by: -1 });
const under = (names: readonly string[], body: Term): Task[] => [enter(names), body, leave(names)];

function tasksOf(term: Term): Task[] {
  switch (term.kind) {
    case "lambda":
      return under([term.parameter], term.body);
    case "letcc":
      return under([term.name], term.body);
    case "handle":
      return [term.body, ...under([term.name], term.handler)];
    case "case":
      return [
        term.subject,
        ...term.arms.flatMap((arm) => under(arm.names, arm.body)),
        ...(term.otherwise ? [term.otherwise] : []),
      ];
    case "let":
      return [
        ...term.declarations.flatMap((declaration) =>
          declaration.kind === "val"
            ? [declaration.bound, enter([declaration.name])]
            : [
                enter(declaredNames(declaration)),
                ...declaration.functions.map(({ lambda }) => lambda),
              ],
        ),
        term.body,
        leave(term.declarations.flatMap(declaredNames)),
      ];
    default:
      return subterms(term);
  }
}
