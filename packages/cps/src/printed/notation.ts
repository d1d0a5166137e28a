// Enough notation to write the transform's equations as the paper does.
import {
  core,
  type Declaration,
  type Lambda,
  mapSubterms,
  nodesOf,
  type Tag,
  type Term,
  tupleTag,
  type Variable,
} from "@concord/core";
import { temporary } from "../regroup.ts";

/** `λx.λy. body` */
export const λ = (parameters: readonly Variable[], body: Term): Term =>
  parameters.reduceRight((inner, { name }) => core.lambda(name, inner), body);

/** `f a b` */
export const ap = (operator: Term, ...operands: Term[]): Term =>
  operands.reduce((applied, operand) => core.apply(applied, operand), operator);

/** `tag (a, b)`. As in SML, a constructor takes several fields as one tuple. */
export const tagged = (tag: Tag, ...fields: Term[]): Term =>
  core.construct(tag, fields.length > 1 ? [core.tuple(fields)] : fields);

/** `case subject of tag (x1, ..., xn) => body | _ => otherwise` */
export function match(
  subject: Term,
  [tag, ...xs]: readonly [Tag, ...Variable[]],
  body: Term,
  otherwise?: Term,
): Term {
  const names = xs.map(({ name }) => name);
  if (names.length <= 1) return core.caseOf(subject, [{ tag, names, body }], otherwise);
  const fields = core.variable(temporary("fields"));
  const opened = core.caseOf(fields, [{ tag: tupleTag(names.length), names, body }]);
  return match(subject, [tag, fields], opened, otherwise);
}

/** `f x1 ... xn = body` */
export type Clause = readonly [f: Variable, parameters: readonly Variable[], body: Term];

/** `fun clause and ...` */
export const fun = (...clauses: Clause[]): Declaration =>
  core.rec(clauses.map(([{ name }, xs, body]) => ({ name, lambda: λ(xs, body) as Lambda })));

export const _ = core.variable("_");

/** Gives the transform's own variables: the same one for the same hint, and none that `term` has. */
export type Names = (hint: string) => Variable;

/** The variables for some hints, by hint. */
export const variables = <Hint extends string>(
  name: Names,
  ...hints: Hint[]
): Record<Hint, Variable> =>
  Object.fromEntries(hints.map((hint) => [hint, name(hint)])) as Record<Hint, Variable>;

export function namesApartFrom(term: Term): Names {
  const taken = new Set<string>();
  const take = (name: string): string => (taken.add(name), name);
  for (const node of nodesOf(term)) {
    if (node.kind === "variable") take(node.name);
    else mapSubterms(node, (subterm) => subterm, { enter: take, leave() {} });
  }
  return (hint) => {
    while (taken.has(hint)) hint += "'";
    return core.variable(hint);
  };
}
