import { Data } from "@concord/core";
import { FiniteMap } from "./finite-map.ts";
import { Application, keyOf, Location, type Term } from "./term.ts";

/**
 * Structural equality, blind to spans. Recursive closures are cyclic, so a pair that has been met
 * before is taken to be equal. Calls that have all answered true may share `met`.
 */
export function sameTerm(left: Term, right: Term, met?: Map<Term, Term>): boolean {
  if (left === right) return true;
  met ??= new Map();
  const pending = [left, right];
  while (pending.length > 0) {
    const [b, a] = [pending.pop()!, pending.pop()!];
    if (a === b || met.get(a) === b) continue;
    const parts = correspondingParts(a, b);
    if (parts === undefined || parts[0].length !== parts[1].length) return false;
    met.set(a, b);
    parts[0].forEach((part, index) => pending.push(part, parts[1][index]!));
  }
  return true;
}

function correspondingParts(a: Term, b: Term): [readonly Term[], readonly Term[]] | undefined {
  if (a instanceof Application && b instanceof Application) {
    return a.funcon.key === b.funcon.key ? [a.args, b.args] : undefined;
  }
  if (a instanceof Data && b instanceof Data) {
    return a.tag === b.tag ? [a.fields, b.fields] : undefined;
  }
  if (a instanceof Location && b instanceof Location) return [[a.serial], [b.serial]];
  if (typeof a === "symbol" && typeof b === "symbol") return [[keyOf(a)!], [keyOf(b)!]];
  if (!(a instanceof FiniteMap && b instanceof FiniteMap)) return undefined;
  if (a.rest && a.rest === b.rest && a.id === b.id) return [[a.value], [b.value]];
  const contents = (map: FiniteMap): Term[] =>
    map.bindings().flatMap(({ id, value }) => [id, value]);
  return [contents(a), contents(b)];
}
