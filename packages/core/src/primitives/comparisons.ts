import { bytesIn, reserve } from "../engine/memory.ts";
import { Char, Data, isInteger, opaqueSort, Ref, type Value } from "../value/value.ts";
import { definePrimitives, expected } from "./primitive.ts";
import { asString } from "./text.ts";

/** SML's overloaded order: on two integers, two strings or two characters. */
function compare(a: Value, b: Value): number {
  if (isInteger(a)) return isInteger(b) ? Number(a > b) - Number(a < b) : expected("an integer", b);
  if (a instanceof Char) return b instanceof Char ? a.code - b.code : expected("a character", b);
  if (typeof a !== "string") return expected("an integer, a string or a character", a);
  const [left, right] = [asString(a), asString(b)];
  return Number(left > right) - Number(left < right);
}

/** Values of different sorts cannot have the same equality type. */
function sortOf(value: Value): string {
  if (isInteger(value)) return "an integer";
  if (value instanceof Data)
    return value.tag.labels ? `a record ${value.tag.name}` : "a constructor";
  if (value instanceof Char) return "a character";
  if (value instanceof Ref || opaqueSort(value) === "location") return "a ref";
  return opaqueSort(value) ? expected("a value that admits equality", value) : `a ${typeof value}`;
}

/** SML's `=`: structural, with refs compared by identity. */
function equal(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  const pending = [right, left];
  // Without this, comparing data with much sharing would take exponential time in one step.
  const alreadyPaired = new Map<Data, Data>();
  while (pending.length > 0) {
    const [a, b] = [pending.pop()!, pending.pop()!];
    if (sortOf(a) !== sortOf(b)) expected(sortOf(a), b);
    if (a instanceof Data && b instanceof Data) {
      if (a.tag !== b.tag) return false;
      if (alreadyPaired.get(a) === b) continue;
      reserve(bytesIn.node + a.fields.length * 2 * bytesIn.slot);
      alreadyPaired.set(a, b);
      for (let i = a.fields.length - 1; i >= 0; i--) pending.push(b.fields[i]!, a.fields[i]!);
    } else if (typeof a === "string" ? asString(a) !== asString(b) : a !== b) return false;
  }
  return true;
}

export const asBoolean = (value: Value): boolean =>
  typeof value === "boolean" ? value : expected("a boolean", value);

export const comparisonPrimitives = definePrimitives({
  equal,
  notEqual: (a, b) => !equal(a, b),
  less: (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : compare(a, b) < 0),
  greater: (a, b) => (typeof a === "number" && typeof b === "number" ? a > b : compare(a, b) > 0),
  lessOrEqual: (a, b) => compare(a, b) <= 0,
  greaterOrEqual: (a, b) => compare(a, b) >= 0,
  not: (a) => !asBoolean(a),
});
