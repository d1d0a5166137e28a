// `K`: the continuation, as far as the nearest handler, binding, delimiter, wind or resumed context.
// What lies beyond is in the trail. That is why `targ`, `thr`, `raise` and `abort` can drop the
// rest of `K` at once, as the paper does, while their operands still run under its handlers.
import type { Value } from "@concord/core";
import type { Code, CodeOf } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Entry, Jump, Route } from "./jumps.ts";

export type Frame =
  // Duba and Harper, section 4.
  | { readonly kind: "top" }
  | { readonly kind: "farg"; readonly argument: Code; readonly env: Env; readonly next: Frame }
  | { readonly kind: "app"; readonly operator: Value; readonly next: Frame }
  | { readonly kind: "targ"; readonly argument: Code; readonly env: Env }
  | { readonly kind: "thr"; readonly target: Value }
  // The rest of the core.
  | {
      readonly kind: "operand";
      readonly code: CodeOf<"operation" | "contextual">;
      readonly known: Known;
      readonly env: Env;
      readonly next: Frame;
    }
  | {
      readonly kind: "operate";
      readonly code: CodeOf<"operation" | "contextual">;
      readonly known: Known;
      readonly next: Frame;
    }
  | {
      readonly kind: "branch";
      readonly code: CodeOf<"if">;
      readonly env: Env;
      readonly next: Frame;
    }
  | {
      readonly kind: "match";
      readonly code: CodeOf<"case">;
      readonly env: Env;
      readonly next: Frame;
    }
  | { readonly kind: "bind"; readonly code: CodeOf<"val">; readonly env: Env; readonly next: Frame }
  | { readonly kind: "control" | "shift"; readonly next: Frame }
  | { readonly kind: "raise" | "abort" }
  // These wait for a wind's thunk, and ignore its value.
  | { readonly kind: "before"; readonly entry: Entry; readonly next: Frame }
  | { readonly kind: "after"; readonly result: Value; readonly next: Frame }
  | { readonly kind: "retry"; readonly jump: Jump; readonly route: Route | undefined };

/** The operands evaluated so far, last first. It is persistent, since a frame may be re-entered. */
export type Known =
  { readonly value: Value; readonly count: number; readonly earlier: Known } | undefined;

export const top: Frame = { kind: "top" };
export const farg = (argument: Code, env: Env, next: Frame): Frame => ({
  kind: "farg",
  argument,
  env,
  next,
});
export const app = (operator: Value, next: Frame): Frame => ({ kind: "app", operator, next });
export const targ = (argument: Code, env: Env): Frame => ({ kind: "targ", argument, env });
export const thr = (target: Value): Frame => ({ kind: "thr", target });

/** Awaits the operand after the `known` ones. The last needs no environment, and keeps none alive. */
export const awaitOperand = (
  code: CodeOf<"operation" | "contextual">,
  known: Known,
  env: Env,
  next: Frame,
): Frame =>
  (known?.count ?? 0) + 1 < code.operands.length
    ? { kind: "operand", code, known, env, next }
    : { kind: "operate", code, known, next };

export const andThen = (earlier: Known, value: Value): Known & object => ({
  value,
  count: (earlier?.count ?? 0) + 1,
  earlier,
});

export function knownValues(known: Known): Value[] {
  const values = new Array<Value>(known?.count ?? 0);
  for (; known; known = known.earlier) values[known.count - 1] = known.value;
  return values;
}
