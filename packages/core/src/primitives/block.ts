import { showValue } from "../value/show-value.ts";
import { definePrimitives } from "./primitive.ts";

export const blockPrimitives = definePrimitives({
  /** What the statement `print` writes: a string as it is, any other value on a line of its own. */
  printedForm: (value) => (typeof value === "string" ? value : `${showValue(value)}\n`),
});
