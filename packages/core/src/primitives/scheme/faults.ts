// Primitives that try another, so that a program can raise an exception where it would go wrong.
import { Wrong } from "../../engine/halt.ts";
import { sketchValue } from "../../value/show-value.ts";
import { Data, isInteger, type Value } from "../../value/value.ts";
import { definePrimitives, expected, type Primitive } from "../primitive.ts";
import { asString } from "../text.ts";
import { showSchemeValue } from "./print.ts";
import { Unsupported } from "./values.ts";

const numeric = new Map<Value, readonly [who: string, wanted: string]>([
  ["add", ["+", "number?"]],
  ["subtract", ["-", "number?"]],
  ["multiply", ["*", "number?"]],
  ["numberEqual", ["=", "number?"]],
  ["numberLess", ["<", "real?"]],
  ["numberGreater", [">", "real?"]],
  ["numberLessOrEqual", ["<=", "real?"]],
  ["numberGreaterOrEqual", [">=", "real?"]],
]);

function given(value: Value): string {
  try {
    return `\n  given: ${showSchemeValue(value, "racket")}`;
  } catch (error) {
    if (error instanceof Unsupported) return "";
    throw error;
  }
}

const violation = (who: string, wanted: string, value: Value): string =>
  `${who}: contract violation\n  expected: ${wanted}${given(value)}`;

/** Racket's own words for the commonest faults, or `false`. */
function racketMessage(name: Value, tuple: Value): string | false {
  const [first = tuple, second = tuple] = asOperands(tuple);
  if (name === "car" || name === "cdr") return violation(name, "pair?", first);
  if (name === "application") {
    return `application: not a procedure;\n expected a procedure that can be applied to arguments${given(first)}`;
  }
  const words = numeric.get(name);
  return words !== undefined && violation(...words, isInteger(first) ? second : first);
}

const asOperands = (tuple: Value): readonly Value[] =>
  tuple instanceof Data ? tuple.fields : expected("a tuple", tuple);

/** Each takes the name of one of `primitives`, or `"application"`, and a tuple of the operands. */
export function faultPrimitives(
  primitives: Readonly<Record<string, Primitive>>,
): Readonly<Record<"succeeds" | "failureOf" | "racketMessage", Primitive>> {
  /** The message with which it goes wrong, or `false`. */
  function failureOf(name: Value, tuple: Value): string | false {
    const operands = asOperands(tuple);
    if (name === "application")
      return `expected a function, found ${sketchValue(operands[0] ?? tuple)}`;
    const primitive = Object.hasOwn(primitives, asString(name)) && primitives[asString(name)]!;
    if (!primitive || primitive.arity !== operands.length) {
      return expected(`a primitive of ${operands.length} operands`, name);
    }
    try {
      primitive.apply(...operands);
      return false;
    } catch (error) {
      if (error instanceof Wrong) return !(error instanceof Unsupported) && error.message;
      throw error;
    }
  }

  return {
    ...definePrimitives({ succeeds: (name, tuple) => failureOf(name, tuple) === false }),
    ...definePrimitives({ failureOf, racketMessage }, { readsStore: true }),
  };
}
