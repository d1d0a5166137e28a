import { LimitReached, Wrong } from "../engine/halt.ts";
import { reserve } from "../engine/memory.ts";
import { limits } from "../limits.ts";
import { type Integer, isInteger, type Value } from "../value/value.ts";
import { definePrimitives, expected } from "./primitive.ts";

export const asInteger = (value: Value): Integer =>
  isInteger(value) ? value : expected("an integer", value);

/** The canonical form of an exact result. */
export function integerOf(exact: bigint): Integer {
  const rounded = Number(exact);
  if (Number.isSafeInteger(rounded)) return rounded;
  if (Number.isFinite(rounded)) return exact;
  reserve(limits.integerBits / 8); // Its true size is slow to find.
  if (BigInt.asIntN(limits.integerBits, exact) !== exact) {
    throw new LimitReached(`an integer may have at most ${limits.integerBits} bits`);
  }
  return exact;
}

const exactly = (value: Value): bigint => BigInt(asInteger(value));

function add(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return integerOf(exactly(a) + exactly(b));
}

function subtract(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return integerOf(exactly(a) - exactly(b));
}

// Here and below, adding 0 turns the host's -0 into 0.
function multiply(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b))
    return a * b + 0;
  return integerOf(exactly(a) * exactly(b));
}

function rem(a: Value, b: Value): Integer {
  if (b === 0) throw new Wrong("division by zero");
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return integerOf(exactly(a) % exactly(b));
}

function quot(a: Value, b: Value): Integer {
  if (b === 0) throw new Wrong("division by zero");
  if (typeof a === "number" && typeof b === "number") return (a - (a % b)) / b + 0;
  return integerOf(exactly(a) / exactly(b));
}

/** Whether rounding `a / b` down differs from rounding it towards zero. */
function roundsDown(a: Value, b: Value): boolean {
  const remainder = rem(a, b);
  return remainder !== 0 && remainder < 0 !== asInteger(b) < 0;
}

export const integerPrimitives = definePrimitives({
  add,
  subtract,
  multiply,
  quot,
  rem,
  div: (a, b) => (roundsDown(a, b) ? subtract(quot(a, b), 1) : quot(a, b)),
  mod: (a, b) => (roundsDown(a, b) ? add(rem(a, b), b) : rem(a, b)),
  negate: (a) => subtract(0, a),
  abs: (a) => (asInteger(a) < 0 ? subtract(0, a) : a),
});
