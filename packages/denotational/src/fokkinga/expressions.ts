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
  type Primitive,
  primitives,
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

  /** The variable of the state that an expression is, if it is one. */
  const variableOf = (expr: BlockExpression): Id | undefined =>
    expr.kind === "variable" && !locals.get(expr.name) ? id(expr.name) : undefined;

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
    if (operator.kind === "primitive" && operands.length === 2) {
      return binary(operator, operands[0]!, operands[1]!);
    }
    const parts = operands.map(Me);
    if (operator.kind === "tag") return (s) => new Data(operator, valuesOf(parts, s));
    const { apply } = operator;
    const a = parts[0]!;
    return parts.length === 1 ? (s) => apply(a(s)) : (s) => apply(...valuesOf(parts, s));
  }

  /** `(s) => apply(a(s), b(s))`, with fewer calls where an operand is a constant or a variable. */
  function binary(
    operator: Primitive,
    first: BlockExpression,
    second: BlockExpression,
  ): Expression {
    const { apply } = operator;
    if (operator === primitives.select && first.kind === "constant") {
      const field = new Field(first.value);
      const x = variableOf(second);
      if (x) return (s) => field.of(val(s, x));
      const record = Me(second);
      return (s) => field.of(record(s));
    }
    const x = variableOf(first);
    if (x && second.kind === "constant") {
      const { value } = second;
      return (s) => apply(val(s, x), value);
    }
    const a = Me(first);
    const b = Me(second);
    return (s) => apply(a(s), b(s));
  }

  function caseOf(expr: Case): Expression {
    const subject = Me(expr.subject);
    const otherwise = expr.otherwise && Me(expr.otherwise);
    const arms = expr.arms.map(({ tag, names, body }) => {
      const arm = { tag, cells: names.map(bind), body: Me(body) };
      for (const name of names) locals.leave(name);
      return arm;
    });
    return (s) => {
      const value = subject(s);
      if (value instanceof Data) {
        for (const { tag, cells, body } of arms) {
          if (tag !== value.tag) continue;
          for (let at = 0; at < cells.length; at++) cells[at]!.value = value.fields[at]!;
          return body(s);
        }
      }
      return otherwise ? otherwise(s) : expected("a value that some arm matches", value);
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

/** `#label`. It remembers where the field was in the last record that it met. */
class Field {
  private tag: Tag | undefined = undefined;
  private index = 0;

  constructor(private readonly label: Value) {}

  of(record: Value): Value {
    if (record instanceof Data && record.tag === this.tag) return record.fields[this.index]!;
    const field = primitives.select.apply(this.label, record);
    this.tag = (record as Data).tag;
    this.index = this.tag.labels!.get(this.label as string)!;
    return field;
  }
}

/** `Me exprs s`, for a list of expressions. */
export function valuesOf(exprs: readonly Expression[], s: State): Value[] {
  const values = new Array<Value>(exprs.length);
  for (let index = 0; index < exprs.length; index++) values[index] = exprs[index]!(s);
  return values;
}
