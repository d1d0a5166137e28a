// The continuation is in three parts: the frames `k`, which generated code passes along; the trail,
// which reaches from their end to the nearest mark, a delimiter or a wind; and the meta-continuation,
// which is the marks and what waits outside each. All three are persistent, so a capture or a
// composition copies only the marks that it passes.
import { defaultTag, type Opaque, type Value } from "@concord/core";

/** A continuation's code, with the variables that it uses as further fields. */
export interface Frame {
  readonly code: (self: Frame, value: Value) => void;
  readonly next: Frame | undefined;
  /** What it is for, if the runtime made it. */
  readonly purpose?: string;
}

/** A function's code, with its free variables. If there are over three, `c` holds all but two. */
export class Closure implements Opaque {
  declare readonly code: (self: never, operand: Value, k: Frame) => void;
  declare readonly a: unknown;
  declare readonly b: unknown;
  declare readonly c: unknown;

  constructor(code: Closure["code"], a: unknown, b: unknown, c?: unknown) {
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  get opaque(): "fn" {
    return "fn";
  }
}

/** A list of trails, and of frames that wait behind a handler, a binding or a composed context. */
export type Trail = Segment | Splice | undefined;

export interface Segment {
  readonly k: Frame;
  readonly handler: Frame | undefined;
  readonly inner: undefined;
  readonly outer: Trail;
  /** Only a binding has these. */
  readonly key?: symbol;
  readonly value?: Value;
}

interface Splice {
  readonly k: undefined;
  readonly handler: undefined;
  readonly inner: Segment | Splice;
  readonly outer: Segment | Splice;
}

export const append = (inner: Trail, outer: Trail): Trail =>
  inner && outer ? { k: undefined, handler: undefined, inner, outer } : (inner ?? outer);

export type Mark = Delimiter | Wind;

export interface Delimiter {
  readonly tag: symbol;
  /** The operator that made it, which says what an abort does. */
  readonly operator: "promptAt" | "prompt0At" | "handleAt";
  readonly handler: Value | undefined;
}

/** The object is the wind's identity. */
export interface Wind {
  readonly tag: undefined;
  readonly before: Value;
  readonly after: Value;
  /** Where to point if either is not a function. */
  readonly place: number;
}

export const defaultPrompt: Delimiter = {
  tag: defaultTag,
  operator: "promptAt",
  handler: undefined,
};

/** A mark, and what waits between it and the next one outwards. */
export interface Marked {
  readonly mark: Mark;
  readonly k: Frame;
  readonly trail: Trail;
}

/** Innermost first. The `defaultPrompt` around the whole program has no entry. */
export type Meta = (Marked & { readonly outer: Meta }) | undefined;

/** A captured part of the meta-continuation, outermost first, as it is to be put back. */
export type Passed = (Marked & { readonly inner: Passed }) | undefined;

/** How far a capture reached. */
export interface Extent {
  readonly tag: symbol;
  readonly passed: Passed;
}

/** A captured continuation, laid out as the closure that it may be. */
export interface Context {
  readonly a: Frame;
  readonly b: Trail;
  /** A program whose only marks are those of `prompt` and `reset` need not record it. */
  readonly c: Extent | undefined;
}

/** A `cont`, which only `throw` can resume. */
export class Continuation implements Opaque, Context {
  declare readonly a: Frame;
  declare readonly b: Trail;
  declare readonly c: Extent | undefined;

  constructor(k: Frame, trail: Trail, extent: Extent | undefined) {
    this.a = k;
    this.b = trail;
    this.c = extent;
  }

  get opaque(): "cont" {
    return "cont";
  }
}
