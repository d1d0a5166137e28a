import { Wrong } from "../../engine/halt.ts";
import { consTag, nilTag, unit } from "../../value/tag.ts";
import { Data, opaqueSort, type Value } from "../../value/value.ts";
import { printValue } from "./print.ts";
import { describeType, isNamed, mutablePairTag } from "./values.ts";

const width = 60;

/** A short description, which does not look inside data: that may need the store. */
function describe(value: Value): string {
  if (opaqueSort(value) || isNamed(value, "applicable")) return "a procedure";
  if (!(value instanceof Data)) {
    const start = typeof value === "string" ? value.slice(0, width) : value;
    return printValue(start, "write", "racket").slice(0, width);
  }
  if (value.tag === nilTag) return "the empty list";
  if (value.tag === unit.tag) return "void";
  if (value.tag === consTag || value.tag === mutablePairTag) return "a pair";
  if (value.tag.name === "record")
    return `a ${describeType(value.fields[0]!)[0].replace(/^%/, "")}`;
  return value.tag.name === "arguments" ? `${value.tag.arity} values` : `a ${value.tag.name}`;
}

/** Goes wrong, in Scheme's terms. */
export function mistyped(what: string, found: Value): never {
  throw new Wrong(`expected ${what}, found ${describe(found)}`);
}
