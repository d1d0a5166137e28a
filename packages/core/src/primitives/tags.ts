// Builds and takes apart data whose tag no SML constructor has, so that any term prints as SML.
import { constructorTag, fieldsOf, noneTag, someTag, tupleTag } from "../value/tag.ts";
import { Data } from "../value/value.ts";
import { definePrimitives, expected } from "./primitive.ts";
import { asIndex, asString } from "./text.ts";

export const tagPrimitives = definePrimitives({
  construct: (name, tuple) =>
    tuple instanceof Data
      ? new Data(constructorTag(asString(name), tuple.fields.length), tuple.fields)
      : expected("a tuple", tuple),
  /** `SOME` of the tuple of its fields, if the value has this tag. */
  deconstruct: (name, arity, value) => {
    const fields = fieldsOf(value, constructorTag(asString(name), asIndex(arity, 2 ** 32)));
    if (!fields) return new Data(noneTag, []);
    return new Data(someTag, [new Data(tupleTag(fields.length), fields)]);
  },
});
