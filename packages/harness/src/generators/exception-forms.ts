// The core's primitives for exceptions read as SML only in the shapes that `core` builds.
import { core, mapSubterms, type Term } from "@concord/core";
import { newExceptionOf, operandsOf } from "@concord/core/notation";

const notVariables = (terms: readonly Term[]): number =>
  terms.filter(({ kind }) => kind !== "variable").length;

/** Summed over a term's nodes, this counts the primitives that are out of shape or out of place. */
export function strayExceptionForms(node: Term): number {
  // The right place takes back what its part adds.
  if (node.kind === "if") return operandsOf(node.test, "isException") ? -1 : 0;
  if (node.kind === "let") {
    const { declarations } = node;
    return -declarations.filter((each) => each.kind === "val" && newExceptionOf(each.bound)).length;
  }
  if (node.kind !== "operation") return 0;
  const { operator, operands } = node;
  if (operator.name === "isException") return 1 + notVariables(operands);
  if (operator.name === "makeException") return notVariables(operands.slice(0, 1));
  return Number(operator.name === "exceptionName");
}

/** Turns each `E payload` into `E`. */
export function withoutPayload(term: Term, name: string): Term {
  const [made] = operandsOf(term, "makeException") ?? [];
  if (made?.kind === "variable" && made.name === name) return core.exception(name);
  return mapSubterms(term, (subterm) => withoutPayload(subterm, name));
}
