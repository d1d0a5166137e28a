// `letrec*` with few refs. Making a procedure has no effect, so its definition is put off until
// something that is evaluated needs it, and then joins a `rec`. A variable is `early` if it is still
// needed before its definition: it gets a ref at the start, and each read of it is checked.
import * as core from "../../core/build.ts";
import { subterms } from "../../core/subterms.ts";
import type { Declaration, Term } from "../../core/term.ts";
import { undefinedTag } from "../../primitives/scheme/data.ts";
import type { Item, Letrec, Procedure, Variable } from "../expression.ts";
import { single } from "./calls.ts";
import type { Lowering } from "./lowering.ts";
import { lowerProcedure } from "./procedures.ts";

interface Schedule {
  readonly early: ReadonlySet<Variable>;
  /** The items that are evaluated, each after the procedures that it is the first to need. */
  readonly stages: readonly { readonly procedures: readonly Item[]; readonly item: Item }[];
}

function schedule(items: readonly Item[]): Schedule {
  const early = new Set<Variable>();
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
      stages.push({ procedures: procedures.sort((a, b) => a.index - b.index), item });
    }
    if (variable) defined.add(variable);
  });
  return { early, stages };
}

/** Whether evaluating a term may capture or drop the continuation up to the next delimiter. */
function mayJump(root: Term): boolean {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (["apply", "letcc", "control", "shift", "abort"].includes(term.kind)) return true;
    if (["lambda", "prompt", "reset"].includes(term.kind)) continue;
    for (const subterm of subterms(term)) pending.push(subterm);
  }
  return false;
}

export function lowerLetrec({ items, delimited }: Letrec, lowering: Lowering): Term {
  const { early, stages } = schedule(items);
  const declarations: Declaration[] = [];
  const allocated = new Set(early);
  const needsDelimiter = (term: Term): boolean =>
    delimited && lowering.library.features.control && mayJump(term);
  const delimit = (term: Term): Term =>
    needsDelimiter(term) ? core.unary("prompt", term, term.span) : term;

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

  early.forEach(allocate);
  for (const { procedures, item } of stages) {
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
