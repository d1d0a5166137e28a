// Chains of operators in expressions. A long one must not become a deep tree.
import { spanning } from "@concord/core";
import type { Declaration, Expression, Identifier } from "../syntax.ts";
import { type Builder, type Chain, resolveInfixes } from "./infixes.ts";

const longChain = 64;

const nested: Builder<Expression> = {
  leaf: (operand) => operand,
  list: (list) => list,
  apply(operator, left, right) {
    const span = spanning(left.span, right.span);
    const operand: Expression = { kind: "tuple", elements: [left, right], span };
    return { kind: "apply", operator, operand, span };
  },
};

/** A long chain becomes a `let` that names each step. No program can spell these names. */
export function infixExpression(chain: Chain<Expression>): Expression {
  const steps = chain.infixes.filter(({ operator }) => operator.name !== "::").length;
  if (steps <= longChain) return resolveInfixes(chain, nested);

  const declarations: Declaration[] = [];
  function named(bound: Expression): Expression {
    if (bound.kind === "constant" || bound.kind === "identifier") return bound;
    const { span } = bound;
    const name = `step ${declarations.length}`;
    const pattern: Identifier = { kind: "identifier", qualifiers: [], name, span };
    declarations.push({
      kind: "val",
      typeVariables: [],
      bindings: [{ pattern, bound, span }],
      span,
    });
    return pattern;
  }
  const { span } = resolveInfixes(chain, {
    leaf: named,
    list: named,
    apply: (operator, left, right) => named(nested.apply(operator, left, right)),
  });
  // The last step stays in tail position.
  const last = declarations.pop() as Extract<Declaration, { kind: "val" }>;
  return { kind: "let", declarations, body: last.bindings[0]!.bound, span };
}

/** `andalso` and `orelse` are associative, so a long chain of either becomes a balanced tree. */
export function logicalExpression(
  kind: "andalso" | "orelse",
  operands: readonly Expression[],
): Expression {
  if (operands.length === 1) return operands[0]!;
  const split = operands.length > longChain ? operands.length >> 1 : -1;
  const left = logicalExpression(kind, operands.slice(0, split));
  const right = logicalExpression(kind, operands.slice(split));
  return { kind, left, right, span: spanning(left.span, right.span) };
}
