// Any object is a prompt tag to Guile, but the core's tags are symbols.
import { Data, type Value } from "../../value/value.ts";
import { definePrimitives } from "../primitive.ts";

const labels = new WeakMap<object, symbol>();

/** Two values have the same label exactly when they are `eq?`. */
function labelOf(value: Value): symbol {
  if (typeof value === "symbol") return Symbol.for(`'${value.description}`);
  if (typeof value !== "object" && typeof value !== "function") {
    return Symbol.for(`${typeof value} ${value}`);
  }
  const identity = value instanceof Data && value.tag.arity === 0 ? value.tag : value;
  if (!labels.has(identity)) labels.set(identity, Symbol("tag"));
  return labels.get(identity)!;
}

export const labelPrimitives = definePrimitives({ labelOf });
