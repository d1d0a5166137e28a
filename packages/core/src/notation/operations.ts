// The SML spelling of constants, data and operations, given that of their parts.
import type { PrimitiveName } from "../primitives/index.ts";
import { defaultTag } from "../terms/contextual.ts";
import type { Effect, Operation } from "../terms/term.ts";
import { showValue } from "../value/show-value.ts";
import { consTag, isTupleTag, nilTag, type Tag } from "../value/tag.ts";
import { isInteger, type Value } from "../value/value.ts";
import { filled, group, join, nest } from "./layout.ts";
import {
  application,
  atLeast,
  atom,
  enclosed,
  leftInfix,
  Level,
  type Phrase,
  tuple,
} from "./phrase.ts";
import { constantOf } from "./shapes.ts";

type Table<Entry> = Readonly<Partial<Record<PrimitiveName, Entry>>>;

const infixes: Table<readonly [symbol: string, precedence: number]> = {
  multiply: ["*", 7],
  div: ["div", 7],
  mod: ["mod", 7],
  add: ["+", 6],
  subtract: ["-", 6],
  concat: ["^", 6],
  equal: ["=", 4],
  notEqual: ["<>", 4],
  less: ["<", 4],
  greater: [">", 4],
  lessOrEqual: ["<=", 4],
  greaterOrEqual: [">=", 4],
};

/** Basis functions that are exactly a primitive, unless they divide by zero. */
const functions: Table<string> = {
  newTag: "newTag",
  newKey: "newKey",
  exit: "OS.Process.exit",
  quot: "Int.quot",
  rem: "Int.rem",
  negate: "~",
  abs: "abs",
  not: "not",
  size: "size",
  explode: "explode",
  implode: "implode",
  str: "str",
  ord: "ord",
  intToString: "Int.toString",
  escapeString: "String.toString",
  vectorOfList: "Vector.fromList",
  vectorSize: "Vector.length",
};

/** `name (a, b)` */
export const call = (name: string, operands: readonly Phrase[]): Phrase =>
  application(name, [operands.length === 1 ? operands[0]! : tuple(operands)]);

/** The spelling of a primitive in SML itself, if it has one. */
export function basisOperation(
  { operator, operands: terms }: Operation,
  operands: readonly Phrase[],
): Phrase | undefined {
  const name = operator.name as PrimitiveName;
  const [symbol, precedence = 0] = infixes[name] ?? [];
  // Division by zero goes wrong in the core, but raises `Div` in SML.
  const divisor = constantOf(terms[1]) ?? 0;
  if (/^(div|mod|quot|rem)$/.test(name) && !(isInteger(divisor) && divisor !== 0)) return undefined;
  if (symbol) return leftInfix(symbol, Level.infix + precedence, operands[0]!, operands[1]!);
  if (functions[name]) return call(functions[name], operands);
  const label = name === "select" ? constantOf(terms[0]) : undefined;
  const spellable = typeof label === "string" && /^([A-Za-z][\w']*|[1-9]\d*)$/.test(label);
  return spellable ? application(`#${label}`, [operands[1]!]) : undefined;
}

export function effect(name: Effect["name"], operands: readonly Phrase[]): Phrase {
  const first = operands[0]!;
  if (name === "assign") return leftInfix(":=", Level.infix + 3, first, operands[1]!);
  if (name !== "deref") return call(name, operands);
  // Before another symbol, `!` would be part of it.
  const symbolic = typeof first.doc === "string" && /^[~#]/.test(first.doc);
  return { doc: join(symbolic ? "! " : "!", atLeast(Level.atom, first)), level: Level.application };
}

export function scalar(value: Value): Phrase {
  if (typeof value !== "symbol") return atom(showValue(value));
  if (value === defaultTag) return atom("defaultTag");
  return call("Primitive.stringToSymbol", [scalar(value.description!)]);
}

export function list(elements: readonly Phrase[], tail: Phrase | undefined): Phrase {
  if (!tail) {
    const docs = elements.map(({ doc }) => doc);
    return enclosed("[", docs, "]");
  }
  const level = Level.infix + 5;
  const parts = [...elements.map((element) => atLeast(level + 1, element)), atLeast(level, tail)];
  return { doc: group(nest(filled(parts, " ::"))), level };
}

/** Data, or a pattern for it. */
export function data(tag: Tag, fields: readonly Phrase[], nameOf: (tag: Tag) => string): Phrase {
  if (tag === nilTag) return atom("[]");
  if (tag === consTag) return list([fields[0]!], fields[1]);
  if (isTupleTag(tag) && tag.arity !== 1) return tuple(fields);
  if (!tag.labels) return fields.length === 0 ? atom(nameOf(tag)) : call(nameOf(tag), fields);
  const rows = [...tag.labels].map(([label, index]) => join(label, " = ", fields[index]!.doc));
  return enclosed("{", rows, "}");
}
