// The two ways to leave the current continuation: with a value, and with an exception.
import { type Cont, next, type Trail, type Waiting } from "./domains.ts";

/** The initial continuation. It hands its value to the trail, and then to the meta-continuation. */
export const κ0: Cont = (value) => (τ, μ) => {
  if (τ !== null) {
    const { first, rest } = uncons(τ);
    return next(first.κ(value), rest, μ);
  }
  return μ === null ? { status: "value", value } : next(μ.κ(value), μ.τ, μ.μ);
};

/** The continuation of the operand of `raise`. It looks for a handler, through any delimiters. */
export const raising: Cont = (packet) => (τ, μ) => {
  while (τ !== null) {
    const { first, rest } = uncons(τ);
    if (first.handler !== null) return next(first.handler(packet), rest, μ);
    τ = rest;
  }
  return μ === null ? { status: "exception", value: packet } : next(raising(packet), μ.τ, μ.μ);
};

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
