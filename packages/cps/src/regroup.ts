// In continuation-passing style, what follows a computation is nested inside it and captures every
// live variable. A long `let` would so become a deep term with quadratically many captures. Both
// transforms therefore turn a long `let` into a balanced tree of short ones as they meet it.
import {
  core,
  type Declaration,
  declaredNames,
  freeVariables,
  type Let,
  type Operation,
  type Term,
} from "@concord/core";

/** How many computations may follow one another before they are put in groups. */
const longest = 64;
const groupsInALet = 8;

const isValue = ({ kind }: Term): boolean =>
  kind === "variable" || kind === "constant" || kind === "lambda";

const computes = (declaration: Declaration): boolean =>
  declaration.kind === "val" && !isValue(declaration.bound);

/** A name that no front end makes. */
export const temporary = (index: number | string): string => `\0${index}`;

/** An equivalent `let` with few computations in it. Those that it is made of may still be long. */
export function regroup(term: Let): Let {
  const { declarations, body } = term;
  if (declarations.length <= longest) return term;
  const computations = declarations.flatMap((each, index) => (computes(each) ? [index] : []));
  if (computations.length <= longest) return term;

  const size = Math.ceil(computations.length / groupsInALet);
  const starts = computations.filter((_, rank) => rank % size === 0);
  const needed = freeVariables(body);
  const groups = starts
    .map((start, rank) => declarations.slice(start, starts[rank + 1]))
    .reverse()
    .map((group) => enclose(group, needed))
    .reverse();
  return { ...term, declarations: [...declarations.slice(0, starts[0]), ...groups.flat()] };
}

/**
 * `val t = let group in (x1, ..., xn) end  val x1 = #1 t ...`, for the names that are `needed` after
 * the group. It updates `needed` to the names that are needed before it.
 */
function enclose(group: readonly Declaration[], needed: Set<string>): Declaration[] {
  const exported = group.flatMap(declaredNames).filter((name) => needed.delete(name));
  const bound = core.letIn(group, core.tuple(exported.map((name) => core.variable(name))));
  for (const name of freeVariables(bound)) needed.add(name);
  const unpack = (name: string, index: number): Declaration =>
    core.val(name, core.select(`${index + 1}`, core.variable(temporary("group"))));
  return [core.val(temporary("group"), bound), ...exported.map(unpack)];
}

/** An operation with many operands to compute as a `let`, which can then be regrouped. */
export function nameOperands(term: Operation): Term {
  const { operands } = term;
  if (operands.length <= longest || operands.every(isValue)) return term;
  const declarations: Declaration[] = [];
  const named = operands.map((operand, index) => {
    if (isValue(operand)) return operand;
    declarations.push(core.val(temporary(index), operand));
    return core.variable(temporary(index));
  });
  return core.letIn(declarations, { ...term, operands: named }, term.span);
}
