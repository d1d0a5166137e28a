// Enough notation to write the transform's equations as the paper does.
import { core, mapSubterms, nodesOf, type Tag, type Term, type Variable } from "@concord/core";

/** `λx.λy. body` */
export const λ = (parameters: readonly Variable[], body: Term): Term =>
  parameters.reduceRight((inner, { name }) => core.lambda(name, inner), body);

/** `f a b` */
export const ap = (operator: Term, ...operands: Term[]): Term =>
  operands.reduce((applied, operand) => core.apply(applied, operand), operator);

export const tagged = (tag: Tag, ...fields: Term[]): Term => core.construct(tag, fields);

/** `case subject of tag x => body | _ => otherwise` */
export const match = (
  subject: Term,
  [tag, x, body]: [Tag, Variable, Term],
  otherwise: Term,
): Term => core.caseOf(subject, [{ tag, names: [x.name], body }], otherwise);

export const _ = core.variable("_");

/** Gives the transform's own variables: the same one for the same hint, and none that `term` has. */
export type Names = (hint: string) => Variable;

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
