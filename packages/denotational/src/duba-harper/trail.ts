// The two ways to leave the current continuation: with a value, and with an exception. And the
// look-up of a binding, which goes the same way and leaves nothing.
import type { Value } from "@concord/core";
import { type Ans, type Cont, type Next, next, type Trail, type Waiting } from "./domains.ts";

/** The initial continuation. It hands its value to the trail, and then to the meta-continuation. */
export const κ0: Cont = (value) => (τ, μ) => {
  if (τ !== null) {
    const { first, rest } = uncons(τ);
    return next(first.κ(value), rest, μ);
  }
  return μ === null ? { status: "value", value } : next(μ.κ(value), μ.τ, μ.μ);
};

/** The continuation of the operand of `raise`. It looks for a handler, and leaves each wind. */
export const raising: Cont = (packet) => (τ, μ) => {
  if (τ !== null) {
    const { first, rest } = uncons(τ);
    return next((first.handler ?? raising)(packet), rest, μ);
  }
  if (μ === null) return { status: "exception", value: packet };
  const again = raising(packet);
  return next(μ.mark.tag === null ? μ.mark.after(() => again) : again, μ.τ, μ.μ);
};

/** Goes on with the value of the innermost binding of `key`, through all marks, if there is one. */
export function lookUp(key: symbol, found: (value: Value | undefined) => Next): Ans {
  const search: Ans = (τ, μ) => {
    if (τ === null) return μ === null ? found(undefined) : next(search, μ.τ, μ.μ);
    const { first, rest } = uncons(τ);
    return first.binding?.key === key ? found(first.binding.value) : next(search, rest, μ);
  };
  return search;
}

export const append = (τ1: Trail, τ2: Trail): Trail =>
  τ1 === null ? τ2 : τ2 === null ? τ1 : [τ1, τ2];

/** `κ` followed by `τ`. Since `κ0` only passes its value on, it is the unit of this composition. */
export const cons = (κ: Cont, τ: Trail): Trail => (κ === κ0 ? τ : append({ κ, handler: null }, τ));

function uncons(τ: Trail): { first: Waiting; rest: Trail } {
  let rest: Trail = null;
  while (!("κ" in τ!)) {
    rest = append(τ![1], rest);
    τ = τ![0];
  }
  return { first: τ, rest };
}
