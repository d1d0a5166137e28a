import type { Value } from "@concord/core";
import type { CodeOf } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Frame } from "./frames.ts";
import type { Level, Trail } from "./trail.ts";

/** `clsr(x, M, E)` */
export class Clsr {
  readonly opaque = "fn";

  constructor(
    readonly lambda: CodeOf<"lambda">,
    readonly env: Env,
  ) {}
}

/** A context up to a delimiter: `K`, its trail, and the levels outside those, outermost first. */
export interface Context {
  readonly frame: Frame;
  readonly trail: Trail;
  readonly levels: readonly Level[];
}

/**
 * A captured context. `use` says how it is resumed:
 * - `cnt`: the paper's `cnt(K)`, by `throw`.
 * - `jump`: the same, but by application (section 3.5).
 * - `compose`: by application, on top of the caller's context.
 * - `prompt`, `prompt0`: the same, under a new delimiter of that kind.
 */
export class Captured implements Context {
  readonly opaque: "fn" | "cont";

  constructor(
    readonly use: "cnt" | "jump" | "compose" | "prompt" | "prompt0",
    readonly tag: symbol,
    readonly frame: Frame,
    readonly trail: Trail,
    readonly levels: readonly Level[],
  ) {
    this.opaque = use === "cnt" ? "cont" : "fn";
  }
}

/** How a context is resumed: with a value, or with a call that runs inside it. */
export interface Resumption {
  readonly value: Value;
  readonly operator?: Value;
}

/** `λ_. …`, with which `abort` and the operators of the 0 kind abort. */
export class Thunk {
  readonly opaque = "fn";

  constructor(readonly body: Resumption) {}
}

export const isCnt = (value: Value): value is Captured & { use: "cnt" } =>
  value instanceof Captured && value.use === "cnt";
