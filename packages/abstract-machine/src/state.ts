import type { Answer, Value } from "@concord/core";
import type { Code } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Frame } from "./frames.ts";

export const rules = [
  // Duba and Harper, section 4.
  ...(["o-var", "o-abs", "o-apply", "o-letcc", "o-throw"] as const),
  ...(["o-top", "o-farg", "o-app", "o-targ", "o-thr", "o-app-x", "o-thr-x"] as const),
  // Continuations as functions, after section 3.5.
  ...(["o-app-cnt", "o-ignore"] as const),
  // Data and declarations.
  ...(["o-const", "o-immediate", "o-operation", "o-operand", "o-operate"] as const),
  ...(["o-if", "o-branch", "o-branch-x", "o-case", "o-match", "o-match-x"] as const),
  ...(["o-val", "o-bind", "o-rec"] as const),
  // Exceptions.
  ...(["o-handle", "o-handled", "o-raise", "o-catch", "o-unwind", "o-uncaught"] as const),
  // Delimited control.
  ...([
    "o-prompt",
    "o-delimited",
    "o-control",
    "o-shift",
    "o-capture",
    "o-abort",
    "o-discard",
  ] as const),
  ...(["o-app-control", "o-app-shift", "o-return"] as const),
  // Tags.
  ...(["o-contextual", "o-prompt-at", "o-has-prompt", "o-abort-at", "o-capture-at"] as const),
  ...(["o-throw-with", "o-app-thunk", "o-abort-handler"] as const),
  // Winds and bindings.
  ...(["o-wind", "o-before", "o-entered", "o-after", "o-unwound", "o-leave", "o-retry"] as const),
  ...(["o-binding", "o-binding-of", "o-unbind"] as const),
];

export type Rule = (typeof rules)[number];

/** A judgement still to be derived, or the answer. `rule` is the rule that asks for it. */
export type State =
  Judgement | { readonly form: "answer"; readonly rule: Rule; readonly answer: Answer };

export type Judgement =
  | {
      readonly form: "evaluate";
      readonly rule: Rule;
      readonly code: Code;
      readonly env: Env;
      readonly frame: Frame;
    }
  | { readonly form: "pass"; readonly rule: Rule; readonly value: Value; readonly frame: Frame };

/** `E; K ⊢ M ⇒ A` */
export const evaluate = (rule: Rule, code: Code, env: Env, frame: Frame): Judgement => ({
  form: "evaluate",
  rule,
  code,
  env,
  frame,
});

/** `V ⊢ K ⇒ A` */
export const pass = (rule: Rule, value: Value, frame: Frame): Judgement => ({
  form: "pass",
  rule,
  value,
  frame,
});

export const answer = (rule: Rule, status: "value" | "exception", value: Value): State => ({
  form: "answer",
  rule,
  answer: { status, value },
});

export const wrong = (rule: Rule, message: string): State => ({
  form: "answer",
  rule,
  answer: { status: "wrong", message },
});
