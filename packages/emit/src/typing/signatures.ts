// The types of the operations that SML has.
import {
  consTag,
  constructorTag,
  type ContextualKind,
  type Effect,
  nilTag,
  noneTag,
  type PrimitiveName,
  schemePrimitives,
  someTag,
  type Tag,
  unit,
} from "@concord/core";
import { recordOf, type Type, typeOf, Untypable, variableAt } from "./type.ts";

export interface Signature {
  readonly operands: readonly Type[];
  readonly result: Type;
}

export const basisDatatypes: Readonly<Record<string, readonly Tag[]>> = {
  list: [nilTag, consTag],
  option: [noneTag, someTag],
  order: ["LESS", "EQUAL", "GREATER"].map((name) => constructorTag(name, 0)),
};

export function basisConstructor(tag: Tag, level: number): Signature | undefined {
  if (tag.labels) {
    const operands = Array.from({ length: tag.arity }, () => variableAt(level));
    return { operands, result: recordOf(tag, operands) };
  }
  const name = Object.keys(basisDatatypes).find((each) => basisDatatypes[each]!.includes(tag));
  if (name === undefined) return undefined;
  const element = variableAt(level);
  const result = name === "order" ? typeOf(name) : typeOf(name, element);
  return { operands: [element, result].slice(0, tag.arity), result };
}

const effects = { ref: "a ref", deref: "ref a", assign: "ref a unit", print: "string unit" };

const primitivesByType: Readonly<Record<string, readonly PrimitiveName[]>> = {
  "int int int": ["add", "subtract", "multiply", "quot", "rem", "div", "mod"],
  "int int": ["negate", "abs", "elementCount"],
  "equality equality bool": ["equal", "notEqual"],
  "ordered ordered bool": ["less", "greater", "lessOrEqual", "greaterOrEqual"],
  "bool bool": ["not"],
  "string string string": ["concat"],
  "string int": ["size"],
  "string int int string": ["substring"],
  "string int char": ["charAt"],
  "string chars": ["explode"],
  "chars string": ["implode"],
  "char string": ["str"],
  "char int": ["ord"],
  "int char": ["chr"],
  "int string": ["intToString"],
  "string string": ["escapeString"],
  "list vector": ["vectorOfList"],
  "vector int": ["vectorSize"],
  "vector int a": ["vectorSub"],
  "unit tag": ["newTag"],
  "unit key": ["newKey"],
  "int a": ["exit"],
  "exn string": ["exceptionLabel"],
};

/** Reads the operands' types and then the result's. There is at most one type variable. */
function signature(text: string, level: number): Signature {
  const a = variableAt(level);
  a.equality = /equality/.test(text);
  a.ordered = /ordered/.test(text);
  const named: Readonly<Record<string, Type>> = {
    a,
    equality: a,
    ordered: a,
    ref: typeOf("ref", a),
    list: typeOf("list", a),
    vector: typeOf("vector", a),
    tag: typeOf("tag", a),
    key: typeOf("key", a),
    chars: typeOf("list", typeOf("char")),
    unit: typeOf(unit.tag),
  };
  const operands = text.split(" ").map((word) => named[word] ?? typeOf(word));
  return { result: operands.pop()!, operands };
}

export const effectSignature = (name: Effect["name"], level: number): Signature =>
  signature(effects[name], level);

export function primitiveSignature(name: PrimitiveName, level: number): Signature {
  const text = Object.keys(primitivesByType).find((each) => primitivesByType[each]!.includes(name));
  if (text !== undefined) return signature(text, level);
  const sort = name in schemePrimitives ? "Scheme's dynamically typed operation" : "the primitive";
  throw new Untypable(`${sort} \`${name}\``);
}

/** As in the Basis: `r` is the answer type of the tag. */
export function contextualSignature(kind: ContextualKind, level: number): Signature {
  const [a, b, c, r] = [variableAt(level), variableAt(level), variableAt(level), variableAt(level)];
  const [tag, key, cont] = [typeOf("tag", r), typeOf("key", a), typeOf("cont", a)];
  const to = (operand: Type, result: Type): Type => typeOf("->", operand, result);
  const thunk = (result: Type): Type => to(typeOf(unit.tag), result);
  switch (kind) {
    case "promptAt":
    case "prompt0At":
      return { operands: [tag, thunk(r)], result: r };
    case "handleAt":
      return { operands: [tag, thunk(r), to(thunk(r), r)], result: r };
    case "hasPrompt":
      return { operands: [tag], result: typeOf("bool") };
    case "abortAt":
      return { operands: [tag, thunk(r)], result: a };
    case "composableAt":
      return { operands: [tag, to(to(a, r), a)], result: a };
    case "controlAt":
    case "shiftAt":
    case "control0At":
    case "shift0At":
      return { operands: [tag, to(to(a, r), r)], result: a };
    case "callccAt":
      return { operands: [tag, to(cont, a)], result: a };
    case "throwWith":
      return { operands: [cont, thunk(a)], result: b };
    case "dynamicWind":
      return { operands: [thunk(b), thunk(a), thunk(c)], result: a };
    case "withBinding":
      return { operands: [key, a, thunk(b)], result: b };
    case "bindingOf":
      return { operands: [key, a], result: a };
  }
}
