// The calling convention. A core function takes one operand: a single argument as it is, and any
// other number inside an `arguments`. Multiple values are returned in the same way.
import { Wrong } from "../../engine/halt.ts";
import { elementsOf, listOf } from "../../value/list.ts";
import { fieldsOf } from "../../value/tag.ts";
import { Data, type Value } from "../../value/value.ts";
import { definePrimitives } from "../primitive.ts";
import { asIndex, asString } from "../text.ts";
import { mistyped } from "./mistyped.ts";
import { applicableTag, argumentsTag, isNamed } from "./values.ts";

export const argumentsOf = (operand: Value): readonly Value[] =>
  isNamed(operand, "arguments") ? operand.fields : [operand];

function argumentsOfList(list: Value): Value {
  const values = elementsOf(list) ?? mistyped("a list", list);
  return values.length === 1 ? values[0]! : new Data(argumentsTag(values.length), values);
}

/** `expectation` is the start of the message, as in "f expects 2 arguments". */
function wrongArity(expectation: Value, operand: Value): never {
  throw new Wrong(`${asString(expectation)}, but was given ${argumentsOf(operand).length}`);
}

export const callPrimitives = definePrimitives({
  argumentCount: (operand) => argumentsOf(operand).length,
  argumentAt: (operand, index) => {
    const values = argumentsOf(operand);
    return values[asIndex(index, values.length - 1)]!;
  },
  argumentsFrom: (operand, index) => listOf(argumentsOf(operand).slice(asIndex(index, 2 ** 32))),
  argumentsOfList,
  wrongArity,
  callee: (procedure) => fieldsOf(procedure, applicableTag)?.[0] ?? procedure,
  attachmentOf: (value) => fieldsOf(value, applicableTag)?.[1] ?? false,
  /** Its operand, unless that is several values or none. */
  singleValue: (expectation, operand) =>
    isNamed(operand, "arguments") ? wrongArity(expectation, operand) : operand,
  goWrong: (message) => {
    throw new Wrong(asString(message));
  },
});
