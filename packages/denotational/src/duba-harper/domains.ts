// The domains of Duba, Harper and MacQueen, "Typing first-class continuations in ML", section 3.2.
//
//   Val  = Bas + Clsr(Val → Cont → Ans) + Cnt(Cont)
//   Cont = Val → Ans
//
// Only `Ans` changes for handlers and delimited control. It becomes a function of the rest of the
// continuation, so the paper's equations hold as printed:
//
//   Ans  = Trail → Meta → Value(Val) + Exception(Val) + Wrong
import type { Answer, Value } from "@concord/core";

export type Cont = (value: Value) => Ans;

export class Clsr {
  readonly opaque = "fn";

  constructor(readonly f: (value: Value, κ: Cont) => Ans) {}
}

export class Cnt {
  readonly opaque = "cont";

  constructor(readonly κ: Cont) {}
}

/** It gives a final answer, or says which `Ans` to apply next. That keeps the host stack flat. */
export type Ans = (τ: Trail, μ: Meta) => Answer | Next;

export interface Next {
  readonly ans: Ans;
  readonly τ: Trail;
  readonly μ: Meta;
}

/** What follows `κ`, as far as the nearest delimiter: a concatenation of waiting continuations. */
export type Trail = null | Waiting | readonly [Trail, Trail];

/** A normal continuation, and beside it the exception continuation if it stands behind a handler. */
export interface Waiting {
  readonly κ: Cont;
  readonly handler: Cont | null;
}

/** What lies outside each delimiter, innermost first. */
export type Meta = null | { readonly κ: Cont; readonly τ: Trail; readonly μ: Meta };

/** `ans τ μ`, as a tail call. */
export const next = (ans: Ans, τ: Trail, μ: Meta): Next => ({ ans, τ, μ });

export const wrong =
  (message: string): Ans =>
  () => ({ status: "wrong", message });

/** Applies an `Ans` inside the delimiter that surrounds the whole program. */
export function answerOf(ans: Ans): Answer {
  let result = ans(null, null);
  while ("ans" in result) result = result.ans(result.τ, result.μ);
  return result;
}
