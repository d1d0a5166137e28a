// Selectors. One that selects from mutable data gives the ref, which the program then reads or sets.
import { Wrong } from "../../engine/halt.ts";
import { elementsOf, listOf } from "../../value/list.ts";
import { consTag, constructorTag, fieldsOf } from "../../value/tag.ts";
import { Data, type Value } from "../../value/value.ts";
import { definePrimitives } from "../primitive.ts";
import { asIndex, asString } from "../text.ts";
import { mistyped } from "./mistyped.ts";
import { boxTag, describeType, isNamed, mutablePairTag, vectorTag } from "./values.ts";

/** What a variable's ref holds until its definition has been evaluated. */
export const undefinedTag = constructorTag("undefined", 0);

export function isRecordOf(type: Value, value: Value): boolean {
  const [, identity] = describeType(type);
  let actual = isNamed(value, "record") && value.fields[0]!;
  while (actual && describeType(actual)[1] !== identity) actual = describeType(actual)[2];
  return actual !== false;
}

const cellsOf = (vector: Value): readonly Value[] =>
  isNamed(vector, "vector") ? vector.fields : mistyped("a vector", vector);

const asMutablePair = (pair: Value): readonly Value[] =>
  fieldsOf(pair, mutablePairTag) ?? mistyped("a pair", pair);

export const schemeDataPrimitives = definePrimitives({
  car: (pair) =>
    pair instanceof Data && pair.tag === consTag ? pair.fields[0]! : mistyped("a pair", pair),
  cdr: (pair) =>
    pair instanceof Data && pair.tag === consTag ? pair.fields[1]! : mistyped("a pair", pair),
  carCell: (pair) => asMutablePair(pair)[0]!,
  cdrCell: (pair) => asMutablePair(pair)[1]!,
  boxCell: (box) => (fieldsOf(box, boxTag) ?? mistyped("a box", box))[0]!,
  vectorOfCells: (list) => {
    const cells = elementsOf(list) ?? mistyped("a list", list);
    return new Data(vectorTag(cells.length), cells);
  },
  vectorCells: (vector) => listOf(cellsOf(vector)),
  vectorLength: (vector) => cellsOf(vector).length,
  vectorCell: (vector, index) =>
    (typeof index === "number" ? cellsOf(vector)[index] : undefined) ??
    mistyped(`an index below ${cellsOf(vector).length}`, index),
  recordField: (type, index, record) => {
    if (!isRecordOf(type, record)) mistyped(`a ${describeType(type)[0]}`, record);
    const { fields } = record as Data;
    return fields[asIndex(index, fields.length - 2) + 1]!;
  },
  definedValue: (name, value) => {
    if (!fieldsOf(value, undefinedTag)) return value;
    throw new Wrong(`\`${asString(name)}\` is used before its definition`);
  },
});
