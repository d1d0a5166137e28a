import { checkElementCount } from "../engine/memory.ts";
import { elementsOf, listOf } from "../value/list.ts";
import { constructorTag, exceptionNameTag, exceptionTag, fieldsOf } from "../value/tag.ts";
import { Data, type Value } from "../value/value.ts";
import { asInteger } from "./integers.ts";
import { definePrimitives, expected } from "./primitive.ts";
import { asIndex, asString } from "./text.ts";

function select(label: Value, record: Value): Value {
  const index = record instanceof Data ? record.tag.labels?.get(asString(label)) : undefined;
  if (index === undefined) return expected(`a record with the field ${asString(label)}`, record);
  return (record as Data).fields[index]!;
}

const asExceptionName = (value: Value): readonly Value[] =>
  fieldsOf(value, exceptionNameTag) ?? expected("an exception constructor", value);

const asException = (value: Value): readonly Value[] =>
  fieldsOf(value, exceptionTag) ?? expected("an exception", value);

function vectorOfList(list: Value): Value {
  const elements = elementsOf(list) ?? expected("a list", list);
  return new Data(constructorTag(vectorName, elements.length), elements);
}

/** SML's vectors, and its arrays, which are vectors of refs. */
const vectorName = "vector";

const asVector = (value: Value): readonly Value[] =>
  value instanceof Data && value.tag.name === vectorName
    ? value.fields
    : expected("a vector", value);

export const dataPrimitives = definePrimitives({
  select,
  /** Each call gives a symbol that is no other. So two calls must never be merged. */
  newTag: (_unit) => Symbol("tag"),
  newKey: (_unit) => Symbol("key"),
  /** A list literal is built flat, so that a long one is not a deep term. */
  listOfTuple: (tuple) =>
    tuple instanceof Data ? listOf(tuple.fields) : expected("a tuple", tuple),
  /** Its operand. The libraries pass it the number of elements that they are about to make. */
  elementCount: (count) => (checkElementCount(asInteger(count)), count),
  vectorOfList,
  vectorSize: (vector) => asVector(vector).length,
  vectorSub: (vector, index) => asVector(vector)[asIndex(index, asVector(vector).length - 1)]!,
  exceptionName: (label, payloadType, identity) =>
    new Data(exceptionNameTag, [asString(label), asString(payloadType), identity]),
  makeException: (name, payload) => {
    asExceptionName(name);
    return new Data(exceptionTag, [name, payload]);
  },
  isException: (name, packet) =>
    asExceptionName(name)[2] === asExceptionName(asException(packet)[0]!)[2],
  exceptionPayload: (packet) => asException(packet)[1]!,
  exceptionLabel: (packet) => asExceptionName(asException(packet)[0]!)[0]!,
});
