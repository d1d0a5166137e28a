// The core language. It is Duba and Harper's (section 3.1) with data, a store, exceptions and
// delimited control. Evaluation is call by value, left to right, operator first.
// `F` below is a context with no delimiter in it. It may hold handlers. contextual.ts says what
// becomes of these rules when there are tags and winds.
import type { Primitive } from "../primitives/primitive.ts";
import type { Span } from "../source/source.ts";
import type { Tag } from "../value/tag.ts";
import type { Value } from "../value/value.ts";
import type { ContextualKind } from "./contextual.ts";

/** `K` is the kinds of `Contextual` that it may hold, which by default is all of them. */
export type Term<K extends ContextualKind = ContextualKind> =
  | Variable
  | Lambda<K>
  | Apply<K>
  | Letcc<K>
  | Throw<K>
  | Constant
  | Operation<K>
  | If<K>
  | Case<K>
  | Let<K>
  | Handle<K>
  | Unary<K>
  | ([K] extends [never] ? never : Contextual<K>);

interface Node {
  /** Library code and generated terms have no span. */
  readonly span?: Span | undefined;
}

/** A name is any string. Inner binders shadow outer ones. The name `_` is bound but never used. */
export interface Variable extends Node {
  readonly kind: "variable";
  readonly name: string;
}

export interface Lambda<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "lambda";
  readonly parameter: string;
  readonly body: Term<K>;
}

/** Evaluates both parts, and only then goes wrong if `operator` is not a function. */
export interface Apply<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "apply";
  readonly operator: Term<K>;
  readonly operand: Term<K>;
}

/** `prompt(F[letcc k in e])` becomes `prompt(F[e[k := cnt F]])`. */
export interface Letcc<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "letcc";
  /** With `"function"`, as in section 3.5, `k` is instead a function that throws its argument. */
  readonly binds: "continuation" | "function";
  readonly name: string;
  readonly body: Term<K>;
}

/** `prompt(F[throw (cnt F') v])` becomes `prompt(F'[v])`. Both parts run under `F`'s handlers. */
export interface Throw<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "throw";
  readonly target: Term<K>;
  readonly operand: Term<K>;
}

/** First-order data with no ref in it. */
export interface Constant extends Node {
  readonly kind: "constant";
  readonly value: Value;
}

/** Evaluates all the operands, then applies a primitive, builds a `Data`, or has an effect. */
export interface Operation<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly operands: readonly Term<K>[];
}

export type Operator = Primitive | Tag | Effect;

/** `assign` and `print` give unit. `print` takes a string. Effects are never rolled back. */
export interface Effect {
  readonly kind: "effect";
  readonly name: "ref" | "deref" | "assign" | "print";
}

/** Goes wrong unless `test` is a boolean. */
export interface If<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "if";
  readonly test: Term<K>;
  readonly consequent: Term<K>;
  readonly alternative: Term<K>;
}

/** Takes the first arm with the subject's tag, or else `otherwise`, or else goes wrong. */
export interface Case<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "case";
  readonly subject: Term<K>;
  readonly arms: readonly Arm<K>[];
  readonly otherwise: Term<K> | undefined;
}

export interface Arm<K extends ContextualKind = ContextualKind> {
  readonly tag: Tag;
  /** One for each field. They are distinct, except for `_`. */
  readonly names: readonly string[];
  readonly body: Term<K>;
}

/** Each declaration scopes over the later ones. The list is flat, so a long file is not deep. */
export interface Let<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "let";
  readonly declarations: readonly Declaration<K>[];
  readonly body: Term<K>;
}

export type Declaration<K extends ContextualKind = ContextualKind> =
  | { readonly kind: "val"; readonly name: string; readonly bound: Term<K> }
  | { readonly kind: "rec"; readonly functions: readonly NamedFunction<K>[] };

/** One of a group of mutually recursive functions, whose names are distinct. */
export interface NamedFunction<K extends ContextualKind = ContextualKind> {
  readonly name: string;
  readonly lambda: Lambda<K>;
}

/** If `body` raises `v`, runs `handler` in its place with `name` bound to `v`. */
export interface Handle<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: "handle";
  readonly body: Term<K>;
  readonly name: string;
  readonly handler: Term<K>;
}

/**
 * - `prompt(v)` becomes `v`. `reset` is the same delimiter, under the name that the program used.
 * - `prompt(F[control f])` becomes `prompt(f (λx. F[x]))`.
 * - `prompt(F[shift f])` becomes `prompt(f (λx. prompt(F[x])))`.
 * - `prompt(F[abort v])` becomes `v`.
 * - `raise v` goes to the nearest handler, through any delimiters. Any value can be raised.
 * - `ignore v` becomes `v`. It is the coercion from `void` of section 3.5.
 */
export interface Unary<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: (typeof unaryKinds)[number];
  readonly operand: Term<K>;
}

export const unaryKinds = [
  "prompt",
  "reset",
  "control",
  "shift",
  "abort",
  "raise",
  "ignore",
] as const;

/** Evaluates all the operands, and then works on the context as contextual.ts says. */
export interface Contextual<K extends ContextualKind = ContextualKind> extends Node {
  readonly kind: K;
  readonly operands: readonly Term<K>[];
}
