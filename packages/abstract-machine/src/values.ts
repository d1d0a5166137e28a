import type { Value } from "@concord/core";
import type { CodeOf } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Frame } from "./frames.ts";
import type { Trail } from "./trail.ts";

/** `clsr(x, M, E)` */
export class Clsr {
  readonly opaque = "fn";

  constructor(
    readonly lambda: CodeOf<"lambda">,
    readonly env: Env,
  ) {}
}

/**
 * A captured context. `use` says how it is resumed:
 * - `cnt`: the paper's `cnt(K)`, by `throw`.
 * - `jump`: the same, but by application (section 3.5).
 * - `control`, `shift`: by application, composed with the caller's context.
 */
export class Captured {
  readonly opaque: "fn" | "cont";

  constructor(
    readonly use: "cnt" | "jump" | "control" | "shift",
    readonly frame: Frame,
    readonly trail: Trail,
  ) {
    this.opaque = use === "cnt" ? "cont" : "fn";
  }
}

export const isCnt = (value: Value): value is Captured & { use: "cnt" } =>
  value instanceof Captured && value.use === "cnt";
