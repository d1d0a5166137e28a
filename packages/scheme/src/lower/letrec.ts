// `letrec*` with few refs. Making a procedure has no effect, so its definition is put off until
// something that is evaluated needs it, and then joins a `rec`. A variable is `early` if it is still
// needed before its definition: it gets a ref at the start, and each read of it is checked.
import {
  core,
  type Declaration,
  exposedNodesOf,
  factsOf,
  jumps,
  type Term,
  undefinedTag,
} from "@concord/core";
import type { Item, Letrec, Procedure, Variable } from "../expression.ts";
import { single } from "./calls.ts";
import { locationsOf } from "./locations.ts";
import type { Lowering } from "./lowering.ts";
import { lowerProcedure } from "./procedures.ts";

interface Schedule {
  readonly early: ReadonlySet<Variable>;
  /** The items that are evaluated, each after the procedures that it is the first to need. */
  readonly stages: readonly {
    readonly procedures: readonly Item[];
    readonly item: Item;
    readonly index: number;
  }[];
}

function schedule(items: readonly Item[], shared: Iterable<Variable>): Schedule {
  const early = new Set(shared);
  const defined = new Set<Variable>();
  const putOff = new Map<Variable, Item & { readonly index: number }>();
  const stages: Schedule["stages"][number][] = [];
  items.forEach((item, index) => {
    const { variable } = item;
    if (variable && item.value.kind === "procedure" && !variable.assigned && !early.has(variable)) {
      putOff.set(variable, { ...item, index });
    } else {
      const procedures: (Item & { readonly index: number })[] = [];
      const needed = [...item.uses, ...(index === items.length - 1 ? putOff.keys() : [])];
      for (let next = needed.pop(); next; next = needed.pop()) {
        if (!defined.has(next)) early.add(next);
        const procedure = putOff.get(next);
        if (!procedure) continue;
        putOff.delete(next);
        procedures.push(procedure);
        for (const used of procedure.uses) needed.push(used);
      }
      stages.push({ procedures: procedures.sort((a, b) => a.index - b.index), item, index });
    }
    if (variable) defined.add(variable);
  });
  return { early, stages };
}

/** Whether evaluating a term may capture or drop the continuation up to the next delimiter. */
function mayJump(root: Term): boolean {
  for (const term of exposedNodesOf(root))
    if (factsOf(term).calls || jumps(factsOf(term))) return true;
  return false;
}

export function lowerLetrec(
  { items, delimited, undivided = false }: Letrec,
  lowering: Lowering,
): Term {
  const { control, dialect, ownPrompts } = lowering.library.features;
  const locations =
    control && !delimited ? locationsOf(items, undivided || dialect === "scheme") : undefined;
  const { early, stages } = schedule(items, locations?.shared ?? []);
  const declarations: Declaration[] = [];
  const allocated = new Set(early);
  const needsDelimiter = (term: Term): boolean => delimited && control && mayJump(term);

  function delimit(term: Term): Term {
    if (!needsDelimiter(term)) return term;
    if (!ownPrompts) return core.unary("prompt", term, term.span);
    const topLevel = lowering.read(lowering.library.variable("%top-level"));
    return core.apply(topLevel, core.lambda("_", term), term.span);
  }

  function allocate(variable: Variable): void {
    const { inherits } = variable;
    const first = inherits ? lowering.read(inherits) : core.construct(undefinedTag, []);
    const name = lowering.place(variable, inherits ? "ref" : "unset ref");
    declarations.push(core.val(name, core.effect("ref", [first])));
  }

  function define(variable: Variable, value: Term): Declaration {
    if (!allocated.has(variable)) {
      allocated.add(variable);
      // A top-level definition is part of the continuation that its value may capture.
      if (!needsDelimiter(value)) return lowering.declare(variable, value);
      allocate(variable);
    }
    const { term } = lowering.places.get(variable)!;
    // From here on the ref is set, unless its definition could be abandoned.
    if (!needsDelimiter(value)) lowering.places.set(variable, { term, holds: "ref" });
    return core.val("_", delimit(core.effect("assign", [term, value], value.span)));
  }

  const madeAt = (variable: Variable): number => locations?.madeAt.get(variable) ?? 0;
  const unmade = [...early].sort((a, b) => madeAt(a) - madeAt(b)).reverse();
  for (const { procedures, item, index: position } of stages) {
    while (unmade.length > 0 && madeAt(unmade.at(-1)!) <= position) allocate(unmade.pop()!);
    const names = procedures.map(({ variable }) => lowering.place(variable!, "value"));
    const functions = procedures.map(({ variable, value }, index) => {
      const escapes = variable!.references > variable!.unaryCalls;
      return { name: names[index]!, lambda: lowerProcedure(value as Procedure, escapes, lowering) };
    });
    if (functions.length > 0) declarations.push(core.rec(functions));
    const value = lowering.lower(item.value);
    declarations.push(
      item.variable
        ? define(item.variable, single(value, lowering, "a definition"))
        : core.val("_", delimit(value)),
    );
  }
  const result = declarations.pop() as Declaration & { kind: "val" };
  return core.letIn(declarations, result.bound, lowering.span);
}
