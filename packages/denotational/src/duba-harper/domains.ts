// The domains of Duba, Harper and MacQueen, "Typing first-class continuations in ML", section 3.2.
//
//   Val  = Bas + Clsr(Val → Cont → Ans) + Cnt(Cont)
//   Cont = Val → Ans
//
// Only `Ans` changes for handlers, delimiters, winds and bindings. It becomes a function of the rest
// of the continuation, so the paper's equations hold as printed:
//
//   Ans  = Trail → Meta → Value(Val) + Exception(Val) + Wrong
import type { Answer, Host, Value } from "@concord/core";

export type Cont = (value: Value) => Ans;

/** The meaning of a closed term. It stands wherever an `Ans` must not be worked out yet. */
export type Computation = (κ: Cont) => Ans;

export class Clsr {
  readonly opaque = "fn";

  constructor(readonly f: (value: Value, κ: Cont) => Ans) {}
}

/** `κ` takes a value to `context`. Only `throwWith`, which takes a computation there, needs both. */
export class Cnt {
  readonly opaque = "cont";

  constructor(
    readonly κ: Cont,
    readonly context: Context,
  ) {}
}

/** It gives a final answer, or says which `Ans` to apply next. That keeps the host stack flat. */
export type Ans = (τ: Trail, μ: Meta) => Answer | Next;

export interface Next {
  readonly ans: Ans;
  readonly τ: Trail;
  readonly μ: Meta;
}

/** What follows `κ`, as far as the nearest mark: a concatenation of waiting continuations. */
export type Trail = null | Waiting | readonly [Trail, Trail];

/** A normal continuation, and the exception continuation or the binding that it stands behind. */
export interface Waiting {
  readonly κ: Cont;
  readonly handler: Cont | null;
  readonly binding?: { readonly key: symbol; readonly value: Value };
}

export interface Delimiter {
  readonly tag: symbol;
  /** What an abort does with its value, once this delimiter is gone. */
  readonly handler: (value: Value, κ: Cont, self: Delimiter) => Ans;
}

/** The object is the wind's identity. */
export interface Wind {
  readonly tag: null;
  readonly before: Computation;
  readonly after: Computation;
}

export type Mark = Delimiter | Wind;

/** Each mark with what lies outside it, innermost first. The program's own delimiter is `null`. */
export type Meta = null | {
  readonly mark: Mark;
  readonly κ: Cont;
  readonly τ: Trail;
  readonly μ: Meta;
};

/** Part of a `Meta` in reverse, so that its outermost mark comes first. */
export type Layers = Meta;

/** A context up to the nearest delimiter with this tag. */
export interface Context {
  readonly tag: symbol;
  readonly κ: Cont;
  readonly τ: Trail;
  readonly layers: Layers;
}

/** `ans τ μ`, as a tail call. */
export const next = (ans: Ans, τ: Trail, μ: Meta): Next => ({ ans, τ, μ });

export const wrong =
  (message: string): Ans =>
  () => ({ status: "wrong", message });

/** A context can double at each resumption, so going through one costs a step for this many parts. */
const tailCallsPerStep = 16;

/** Applies an `Ans` inside the delimiter that surrounds the whole program. */
export function answerOf(ans: Ans, host: Host): Answer {
  let result = ans(null, null);
  for (let calls = 1; "ans" in result; calls++) {
    if (calls % tailCallsPerStep === 0) host.step();
    result = result.ans(result.τ, result.μ);
  }
  return result;
}
