// Expressions on integers, booleans and strings. Each result is an operand in C as it stands.
import { type BlockExpression, isExpressionNode, spanOf } from "@concord/block";
import {
  type Constant,
  isInteger,
  type Let,
  type Operation,
  type PrimitiveName,
  refuse,
  sketchValue,
} from "@concord/core";
import { code, type Code, commas, stringLiteral } from "./code.ts";
import type { Names } from "./names.ts";
import { Sort, type SortName } from "./sort.ts";

export interface Context {
  readonly names: Names;
  /** Notes that the program needs a helper, and gives its name. */
  readonly helper: (name: string) => string;
}

interface Sorted {
  readonly code: Code;
  readonly sort: Sort;
}

type Table<Entry> = Readonly<Partial<Record<PrimitiveName, Entry>>>;

const functions: Table<readonly [helper: string, operands: SortName, result: SortName]> = {
  add: ["add", "integer", "integer"],
  subtract: ["subtract", "integer", "integer"],
  multiply: ["multiply", "integer", "integer"],
  div: ["divide", "integer", "integer"],
  mod: ["modulo", "integer", "integer"],
  quot: ["quot", "integer", "integer"],
  rem: ["rem", "integer", "integer"],
  negate: ["negate", "integer", "integer"],
  abs: ["magnitude", "integer", "integer"],
  concat: ["concat", "string", "string"],
  intToString: ["show_integer", "integer", "string"],
};

const orders: Table<string> = { less: "<", greater: ">", lessOrEqual: "<=", greaterOrEqual: ">=" };
const equalities: Table<string> = { equal: "==", notEqual: "!=" };

const sorted = (name: SortName, code: Code): Sorted => ({ code, sort: new Sort(name) });

export function expressionOfSort(sort: Sort, term: BlockExpression, context: Context): Code {
  const found = expression(term, context);
  sort.require(found.sort, spanOf(term));
  return found.code;
}

export const condition = (term: BlockExpression, context: Context): Code =>
  expressionOfSort(new Sort("boolean"), term, context);

export function expression(term: BlockExpression, context: Context): Sorted {
  if (!isExpressionNode(term) || term.kind === "case")
    return refuse(spanOf(term), `\`${term.kind}\``);
  switch (term.kind) {
    case "variable":
      return context.names.variable(term.name);
    case "constant":
      return constant(term);
    case "operation":
      return operation(term, context);
    case "if": {
      const test = condition(term.test, context);
      const { code: consequent, sort } = expression(term.consequent, context);
      const alternative = expressionOfSort(sort, term.alternative, context);
      return { sort, code: code`(${test} ? ${consequent} : ${alternative})` };
    }
    case "let":
      return letIn(term, context);
  }
}

function constant(term: Constant): Sorted {
  const { value } = term;
  if (typeof value === "boolean") return sorted("boolean", value ? "1" : "0");
  if (typeof value === "string") {
    if (value.includes("\0")) refuse(spanOf(term), "a string with a null character");
    return sorted("string", stringLiteral(value));
  }
  if (!isInteger(value)) return refuse(spanOf(term), `the value ${sketchValue(value)}`);
  if (BigInt.asIntN(64, BigInt(value)) !== BigInt(value)) {
    refuse(spanOf(term), "an integer of more than 64 bits");
  }
  // C has no negative literals, and the least integer has no positive counterpart.
  return sorted("integer", value === -(2n ** 63n) ? `(${value + 1n} - 1)` : `${value}`);
}

function operation(term: Operation, context: Context): Sorted {
  const { operator, operands } = term;
  if (operator.kind === "tag") {
    refuse(
      spanOf(term),
      operator.labels ? "a tuple or record" : `the constructor ${operator.name}`,
    );
  }
  const name = operator.name as PrimitiveName;
  const all = (sort: Sort): Code[] => operands.map((each) => expressionOfSort(sort, each, context));

  if (functions[name]) {
    const [helper, takes, gives] = functions[name];
    return sorted(gives, code`${context.helper(helper)}(${commas(all(new Sort(takes)))})`);
  }
  if (name === "not") return sorted("boolean", ["!", all(new Sort("boolean"))]);
  const symbol = orders[name] ?? equalities[name];
  if (!symbol) {
    return refuse(spanOf(term), name === "listOfTuple" ? "a list" : `the operation \`${name}\``);
  }
  const sort = new Sort(name in orders ? "integer" : undefined);
  const [a, b] = all(sort) as [Code, Code];
  return sorted("boolean", () =>
    sort.name === "string" ? code`(strcmp(${a}, ${b}) ${symbol} 0)` : code`(${a} ${symbol} ${b})`,
  );
}

/** A statement expression. */
function letIn(term: Let, context: Context): Sorted {
  const values = term.declarations.filter((each) => each.kind === "val");
  const declarations = values.map(({ name, bound }) => declaration(name, bound, context));
  const body = expression(term.body, context);
  for (const { name } of values) context.names.leave(name);
  const lines = declarations.map((each) => [each, " "]);
  return { sort: body.sort, code: code`({ ${lines}${body.code}; })` };
}

/** Declares a variable, which stays in scope until the caller leaves it. */
export function declaration(name: string, value: BlockExpression, context: Context): Code {
  const { code: initial, sort } = expression(value, context);
  return code`${sort.declarator}${context.names.enter(name, [sort])} = ${initial};`;
}
