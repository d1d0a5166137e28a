// Operator precedence, for expressions and patterns alike. It takes linear time and no host stack.
import { spanning } from "@concord/core";
import type { Identifier, List } from "../syntax.ts";
import type { Fixity } from "./notation.ts";

export interface Infix extends Fixity {
  readonly operator: Identifier;
}

/** Operands with an infix between each two. */
export interface Chain<Operand> {
  readonly operands: readonly Operand[];
  readonly infixes: readonly Infix[];
}

/** Its functions are called in the order of evaluation. */
export interface Builder<Operand> {
  readonly leaf: (operand: Operand) => Operand;
  readonly apply: (operator: Identifier, left: Operand, right: Operand) => Operand;
  readonly list: (list: List<Operand>) => Operand;
}

const isCons = (infix: Infix | undefined): boolean =>
  infix?.operator.name === "::" && infix.rightAssociative;

const bindsFirst = (left: Infix, right: Infix): boolean =>
  left.precedence === right.precedence
    ? !(left.rightAssociative && right.rightAssociative)
    : left.precedence > right.precedence;

export function resolveInfixes<Operand extends Pick<Identifier, "span">>(
  { operands, infixes }: Chain<Operand>,
  build: Builder<Operand>,
): Operand {
  const done = [build.leaf(operands[0]!)];
  const waiting: Infix[] = [];

  function reduce(): void {
    const infix = waiting.pop()!;
    const right = done.pop()!;
    if (infix.operator.name !== "::") {
      done.push(build.apply(infix.operator, done.pop()!, right));
      return;
    }
    let count = 1;
    for (; isCons(waiting.at(-1)); count++) waiting.pop();
    const elements = done.splice(-count);
    const span = spanning(elements[0]!.span, right.span);
    done.push(build.list({ kind: "list", elements, tail: right, span }));
  }

  infixes.forEach((infix, index) => {
    while (waiting.length > 0 && bindsFirst(waiting.at(-1)!, infix)) reduce();
    waiting.push(infix);
    done.push(build.leaf(operands[index + 1]!));
  });
  while (waiting.length > 0) reduce();
  return done[0]!;
}
