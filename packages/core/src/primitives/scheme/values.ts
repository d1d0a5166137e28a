// How Scheme's data is made of the core's. Integers, booleans, strings, characters and symbols are
// the core's own, void is unit, and an immutable pair is `::`. Whatever can change holds refs.
import { Wrong } from "../../engine/halt.ts";
import { bytesIn, reserve } from "../../engine/memory.ts";
import { consTag, constructorTag, fieldsOf, nilTag, type Tag } from "../../value/tag.ts";
import { Data, Ref, type Value } from "../../value/value.ts";
import { expected } from "../primitive.ts";

/** `"scheme"` is R7RS, and follows Guile where the report leaves a choice. */
export type Dialect = "scheme" | "racket";

export const boxTag = constructorTag("box", 1);
export const mutablePairTag = constructorTag("mcons", 2);
/** A function, and the data that make it a parameter, a generator or a continuation. */
export const applicableTag = constructorTag("applicable", 2);
export const vectorTag = (length: number): Tag => constructorTag("vector", length);

/** What a call passes, or an expression returns, when that is not exactly one value. */
export const argumentsTag = (count: number): Tag => constructorTag("arguments", count);

/** The first field is the record's type. */
export const recordValueTag = (fields: number): Tag => constructorTag("record", fields + 1);

export const isNamed = <Name extends string>(
  value: Value,
  name: Name,
): value is Data & { tag: { name: Name } } => value instanceof Data && value.tag.name === name;

/** The fields of a record type, which is constant data. */
export type RecordTypeFields = readonly [
  name: string,
  identity: number,
  parent: Data | false,
  transparent: boolean,
  fieldNames: Value,
];

export const recordType = (...fields: RecordTypeFields): Data =>
  new Data(constructorTag("recordType", fields.length), fields);

export const describeType = (type: Value): RecordTypeFields =>
  isNamed(type, "recordType") ? (type.fields as RecordTypeFields) : expected("a record type", type);

/** Goes wrong at what Concord lacks. That is no fault of the program's, so no handler is told. */
export class Unsupported extends Wrong {}

/** The library's hash tables have no order, so printing or comparing one could only mislead. */
export function refuseHashTable(value: Value, doing: string): void {
  if (isNamed(value, "record") && describeType(value.fields[0]!)[0] === "%hash-table") {
    throw new Unsupported(`${doing} a hash table is not supported`);
  }
}

/** What a field holds. Only a primitive that `readsStore` may ask. */
export const contentsOf = (field: Value): Value => (field instanceof Ref ? field.contents : field);

export const pairFields = (value: Value): readonly Value[] | undefined =>
  fieldsOf(value, consTag) ?? fieldsOf(value, mutablePairTag);

/** The elements of a proper list of either kind of pair. It reads the store. */
export function listElements(list: Value): Value[] | undefined {
  const elements: Value[] = [];
  const mutable = new Set<readonly Value[]>();
  for (let pair = pairFields(list); pair; pair = pairFields(list)) {
    if (mutable.has(pair)) return undefined;
    reserve(bytesIn.node);
    if (pair[1] instanceof Ref) mutable.add(pair);
    elements.push(contentsOf(pair[0]!));
    list = contentsOf(pair[1]!);
  }
  return fieldsOf(list, nilTag) && elements;
}
