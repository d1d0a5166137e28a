// The primitives that give a boolean.
import { bytesIn, reserve } from "../../engine/memory.ts";
import { consTag, nilTag } from "../../value/tag.ts";
import { Char, Data, type Integer, isInteger, opaqueSort, type Value } from "../../value/value.ts";
import { definePrimitives } from "../primitive.ts";
import { asString } from "../text.ts";
import { isRecordOf } from "./data.ts";
import { mistyped } from "./mistyped.ts";
import { characterHasClass } from "./text.ts";
import {
  applicableTag,
  contentsOf,
  describeType,
  isNamed,
  listElements,
  pairFields,
  refuseHashTable,
} from "./values.ts";

/** `eqv?`, and `eq?` too. Strings are immutable, and have no identity beyond their characters. */
const isEqv = (a: Value, b: Value): boolean =>
  typeof a === "string" && typeof b === "string"
    ? asString(a) === asString(b)
    : a === b || (a instanceof Data && b instanceof Data && a.tag === b.tag && a.tag.arity === 0);

/** Whether `equal?` looks inside these two. It does not open an opaque structure. */
function haveOneShape(a: Data, b: Data): boolean {
  if (a.tag !== b.tag) return false;
  refuseHashTable(a, "comparing");
  let type = isNamed(a, "record") && a.fields[0]!;
  while (type && describeType(type)[3]) type = describeType(type)[2];
  return type === false;
}

/** Only a ref can close a cycle, and only a fork can make shared data exponentially large. */
const mayRecur = ({ tag, fields }: Data): boolean =>
  tag !== consTag ||
  (fields[0] instanceof Data && fields[1] instanceof Data && fields[1].tag !== nilTag);

/** `equal?` on the two halves of a pair: as one operand, they keep what they share in the store. */
function areHalvesEqual(pair: Value): boolean {
  const pending = [...(pairFields(pair) ?? mistyped("a pair", pair))];
  // Two data that are already being compared are taken to be equal, so that cycles end.
  const assumed = new Map<Data, Set<Data>>();
  while (pending.length > 0) {
    const [a, b] = [contentsOf(pending.pop()!), contentsOf(pending.pop()!)];
    if (isEqv(a, b)) continue;
    if (!(a instanceof Data && b instanceof Data && haveOneShape(a, b))) return false;
    reserve(a.fields.length * 2 * bytesIn.slot);
    if (mayRecur(a)) {
      reserve(2 * bytesIn.node);
      const partners = assumed.get(a) ?? new Set();
      if (partners.has(b)) continue;
      assumed.set(a, partners.add(b));
    }
    for (let i = a.fields.length - 1; i >= 0; i--) pending.push(b.fields[i]!, a.fields[i]!);
  }
  return true;
}

/** A type of atom, or the name of a tag. */
function sortOf(value: Value): string {
  if (value instanceof Data) return value.tag === applicableTag ? "procedure" : value.tag.name;
  if (value instanceof Char) return "char";
  if (isInteger(value)) return "integer";
  return opaqueSort(value) ? "procedure" : typeof value;
}

const asNumber = (value: Value): Integer =>
  isInteger(value) ? value : mistyped("a number", value);

export const schemePredicates = {
  ...definePrimitives({
    isTrue: (value) => value !== false,
    isNull: (value) => value instanceof Data && value.tag === nilTag,
    isPair: (value) => value instanceof Data && value.tag === consTag,
    hasSort: (sort, value) => sortOf(value) === sort,
    areNumbers: (a, b) => isInteger(a) && isInteger(b),
    isRecordOf,
    isEqv,
    characterHasClass,
    // The core's own comparisons also take strings and characters.
    numberEqual: (a, b) => asNumber(a) === asNumber(b),
    numberLess: (a, b) => asNumber(a) < asNumber(b),
    numberGreater: (a, b) => asNumber(a) > asNumber(b),
    numberLessOrEqual: (a, b) => asNumber(a) <= asNumber(b),
    numberGreaterOrEqual: (a, b) => asNumber(a) >= asNumber(b),
  }),
  ...definePrimitives(
    { areHalvesEqual, isMutableList: (value) => listElements(value) !== undefined },
    { readsStore: true },
  ),
};
