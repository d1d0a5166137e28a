// `Me : Expr → State → Val`, which the paper leaves open. An expression calls no procedure and has
// no effect, so it is never active twice, and each name that it binds needs just one cell.
import { type BlockExpression, isExpressionNode } from "@concord/block";
import {
  asBoolean,
  type Case,
  Data,
  expected,
  type Let,
  type Operation,
  Scope,
  type Tag,
  type Value,
} from "@concord/core";
import { type State, val } from "./state.ts";
import type { Id } from "./table.ts";

export type Expression = (s: State) => Value;

interface Cell {
  value: Value;
}

const outsideTheLanguage = (what: string): never => {
  throw new Error(`a block expression cannot hold ${what}`);
};

export function expressionMeanings(
  id: (name: string) => Id,
): (expr: BlockExpression) => Expression {
  const locals = new Scope<Cell>();

  function bind(name: string): Cell {
    const cell: Cell = { value: 0 };
    locals.enter(name, cell);
    return cell;
  }

  function Me(expr: BlockExpression): Expression {
    if (!isExpressionNode(expr)) return outsideTheLanguage(expr.kind);
    switch (expr.kind) {
      case "constant": {
        const { value } = expr;
        return () => value;
      }
      case "variable": {
        const cell = locals.get(expr.name);
        if (cell) return () => cell.value;
        const variable = id(expr.name);
        return (s) => val(s, variable);
      }
      case "if": {
        const [test, consequent, alternative] = [
          Me(expr.test),
          Me(expr.consequent),
          Me(expr.alternative),
        ];
        return (s) => (asBoolean(test(s)) ? consequent(s) : alternative(s));
      }
      case "operation":
        return operation(expr);
      case "case":
        return caseOf(expr);
      case "let":
        return letIn(expr);
    }
  }

  function operation({ operator, operands }: Operation): Expression {
    if (operator.kind === "effect") return outsideTheLanguage(operator.name);
    const parts = operands.map(Me);
    if (operator.kind === "tag") return (s) => new Data(operator, valuesOf(parts, s));
    const { apply } = operator;
    const [a, b] = parts as [Expression, Expression];
    if (parts.length === 1) return (s) => apply(a(s));
    if (parts.length === 2) return (s) => apply(a(s), b(s));
    return (s) => apply(...valuesOf(parts, s));
  }

  function caseOf(expr: Case): Expression {
    const subject = Me(expr.subject);
    const otherwise = expr.otherwise && Me(expr.otherwise);
    const arms = new Map<Tag, { readonly cells: readonly Cell[]; readonly body: Expression }>();
    for (const { tag, names, body } of expr.arms.toReversed()) {
      arms.set(tag, { cells: names.map(bind), body: Me(body) });
      for (const name of names) locals.leave(name);
    }
    return (s) => {
      const value = subject(s);
      const arm = value instanceof Data ? arms.get(value.tag) : undefined;
      if (!arm) return otherwise ? otherwise(s) : expected("a value that some arm matches", value);
      const { fields } = value as Data;
      for (let index = 0; index < fields.length; index++) arm.cells[index]!.value = fields[index]!;
      return arm.body(s);
    };
  }

  function letIn(expr: Let): Expression {
    const bindings = expr.declarations.map((each) =>
      each.kind === "val"
        ? { name: each.name, bound: Me(each.bound), cell: bind(each.name) }
        : outsideTheLanguage("a function"),
    );
    const body = Me(expr.body);
    for (const { name } of bindings) locals.leave(name);
    return (s) => {
      for (const { cell, bound } of bindings) cell.value = bound(s);
      return body(s);
    };
  }

  return Me;
}

/** `Me exprs s`, for a list of expressions. */
export function valuesOf(exprs: readonly Expression[], s: State): Value[] {
  const values = new Array<Value>(exprs.length);
  for (let index = 0; index < exprs.length; index++) values[index] = exprs[index]!(s);
  return values;
}
