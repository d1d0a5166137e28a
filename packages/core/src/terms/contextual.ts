// Tags, winds and bindings, after Flatt, Yu, Findler and Felleisen, "Adding Delimited and Composable
// Control to a Production Programming Environment". docs/semantics.md says what it is to leave and to
// enter a context, and what "up to t" means.
//
// A tag `t` or a key is a symbol. A `body`, `before` or `after` is a function, which is applied to
// unit when its turn comes, and only then goes wrong if it is none. The operators of term.ts work
// at the default tag: `prompt M` is `promptAt defaultTag (λ_. M)`, and `abort v` is
// `abortAt defaultTag (λ_. v)`. A continuation of `letcc` has the default tag.
import { Wrong } from "../engine/halt.ts";
import { expected } from "../primitives/primitive.ts";
import type { Value } from "../value/value.ts";

/** The operands of each, in the order of their evaluation. */
export const contextualOperands = {
  /** A delimiter whose abort handler applies its value to unit, under a new `promptAt`. */
  promptAt: ["tag", "body"],
  /** A delimiter whose abort handler just applies its value to unit. */
  prompt0At: ["tag", "body"],
  /** A delimiter with any abort handler. */
  handleAt: ["tag", "body", "handler"],
  /** Whether the context has a delimiter with this tag. */
  hasPrompt: ["tag"],
  /** Leaves up to t, removes that delimiter, and applies its handler to the value. */
  abortAt: ["tag", "value"],
  /** Gives the receiver a function that enters the context up to t, on top of its caller's. */
  composableAt: ["tag", "receiver"],
  /** Captures likewise, leaves up to t, and calls the receiver under that same delimiter. */
  controlAt: ["tag", "receiver"],
  /** As `controlAt`, but the function enters the context under a new `promptAt`. */
  shiftAt: ["tag", "receiver"],
  /** Captures likewise, and aborts with a function that ignores its operand and calls the receiver. */
  control0At: ["tag", "receiver"],
  /** As `control0At`, but the function enters the context under a new `prompt0At`. */
  shift0At: ["tag", "receiver"],
  /** Gives the receiver a continuation. A `throw` to it replaces the thrower's context up to t. */
  callccAt: ["tag", "receiver"],
  /** Jumps as `throw` does, and then runs the body there, in place of giving a value. */
  throwWith: ["continuation", "body"],
  /** Runs `before`, then the body inside a wind with a new identity, then `after`. */
  dynamicWind: ["before", "body", "after"],
  /** Runs the body inside a binding. */
  withBinding: ["key", "value", "body"],
  /** The value of the innermost binding of the key, through all delimiters, or else `otherwise`. */
  bindingOf: ["key", "otherwise"],
} as const;

export type ContextualKind = keyof typeof contextualOperands;

export const isContextualKind = (name: string): name is ContextualKind =>
  Object.hasOwn(contextualOperands, name);

/** The whole program runs under a `promptAt` with this tag, so it is never missing. */
export const defaultTag = Symbol.for("default prompt tag");

/** A tag or a key. An operator checks its own before it does anything else. */
export const asLabel = (value: Value): symbol =>
  typeof value === "symbol" ? value : expected("a tag or a key", value);

/** The one way in which a well-typed program may go wrong. */
export const missingPrompt = "no delimiter has this tag";

/** A jump looks for its delimiter before it leaves any wind, and again after each. */
export function noDelimiter(): never {
  throw new Wrong(missingPrompt);
}
