import { Wrong } from "../engine/halt.ts";
import { sketchValue } from "../value/show-value.ts";
import type { Value } from "../value/value.ts";

/**
 * A pure operation on first-order data. It never raises an exception: where the language does, as
 * for division by zero, the front end adds a guard. Outside its domain it throws `Wrong`.
 */
export interface Primitive {
  readonly kind: "primitive";
  /** An alphanumeric identifier. SML and block programs can call it as `Primitive.name`. */
  readonly name: string;
  /** At most 3. */
  readonly arity: number;
  /** Whether it looks inside refs. An engine with an explicit store resolves locations first. */
  readonly readsStore: boolean;
  readonly apply: (...operands: Value[]) => Value;
}

/** Names each function after its key. Its arity is the number of its parameters. */
export function definePrimitives<Name extends string>(
  functions: Readonly<Record<Name, Primitive["apply"]>>,
  { readsStore } = { readsStore: false },
): Readonly<Record<Name, Primitive>> {
  const entries = Object.entries<Primitive["apply"]>(functions).map(([name, apply]) => [
    name,
    { kind: "primitive", name, arity: apply.length, readsStore, apply },
  ]);
  return Object.fromEntries(entries) as Record<Name, Primitive>;
}

/** Goes wrong: `expected("an integer", true)`. */
export function expected(what: string, found: Value): never {
  throw new Wrong(`expected ${what}, found ${sketchValue(found)}`);
}
