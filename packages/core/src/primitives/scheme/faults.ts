// Primitives that try another, so that a program can raise an exception where it would go wrong.
import { Wrong } from "../../engine/halt.ts";
import { Data, isInteger, type Value } from "../../value/value.ts";
import { definePrimitives, expected, type Primitive } from "../primitive.ts";
import { asString } from "../text.ts";
import { showSchemeValue } from "./print.ts";
import { type Dialect, Unsupported } from "./values.ts";

const numeric: Readonly<Record<string, readonly [who: string, expected: string]>> = {
  add: ["+", "number?"],
  subtract: ["-", "number?"],
  multiply: ["*", "number?"],
  numberEqual: ["=", "number?"],
  numberLess: ["<", "real?"],
  numberGreater: [">", "real?"],
  numberLessOrEqual: ["<=", "real?"],
  numberGreaterOrEqual: [">=", "real?"],
};

/** Racket's own words for the commonest faults. */
function inRacket(name: string, operands: readonly Value[]): string | undefined {
  const given = (value: Value): string => `\n  given: ${showSchemeValue(value, "racket")}`;
  const violation = (who: string, wanted: string, value: Value): string =>
    `${who}: contract violation\n  expected: ${wanted}${given(value)}`;
  const first = operands[0]!;
  if (name === "car" || name === "cdr") return violation(name, "pair?", first);
  if (name === "application") {
    return `application: not a procedure;\n expected a procedure that can be applied to arguments${given(first)}`;
  }
  return numeric[name] && violation(...numeric[name], isInteger(first) ? operands[1]! : first);
}

function attempt<Result>(action: () => Result): Result | Wrong {
  try {
    return action();
  } catch (error) {
    if (error instanceof Wrong) return error;
    throw error;
  }
}

const asOperands = (tuple: Value): readonly Value[] =>
  tuple instanceof Data ? tuple.fields : expected("a tuple", tuple);

/** Each takes the name of one of `primitives`, and a tuple of its operands. */
export function faultPrimitives(primitives: Readonly<Record<string, Primitive>>) {
  function failure(name: Value, operands: readonly Value[]): string | false {
    if (name === "application") return "expected a procedure";
    const primitive = Object.hasOwn(primitives, asString(name)) && primitives[asString(name)]!;
    if (!primitive || primitive.arity !== operands.length) {
      return expected(`a primitive of ${operands.length} operands`, name);
    }
    const result = attempt(() => primitive.apply(...operands));
    return result instanceof Wrong && !(result instanceof Unsupported) && result.message;
  }

  function faultMessage(dialect: Value, name: Value, tuple: Value): Value {
    const message = failure(name, asOperands(tuple));
    if (message === false || (dialect as Dialect) !== "racket") return message;
    const own = attempt(() => inRacket(asString(name), asOperands(tuple)));
    return typeof own === "string" ? own : message;
  }

  return {
    ...definePrimitives({ succeeds: (name, tuple) => failure(name, asOperands(tuple)) === false }),
    /** Why it would go wrong, or `false`. */
    ...definePrimitives({ faultMessage }, { readsStore: true }),
  };
}
