// The continuation beyond `K`. The trail reaches to the nearest delimiter, and the
// meta-continuation holds what lies outside it. Both are persistent, so a capture copies nothing.
import type { CodeOf } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Frame } from "./frames.ts";

/** A `K` that waits: behind a handler, or for a `control` continuation that it applied. */
export type Segment =
  | {
      readonly kind: "handler";
      readonly code: CodeOf<"handle">;
      readonly env: Env;
      readonly next: Frame;
    }
  | { readonly kind: "caller"; readonly next: Frame };

/** A sequence of segments, innermost first, held as a tree so that `join` takes constant time. */
export type Trail =
  | Segment
  | { readonly kind: "join"; readonly inner: Trail & object; readonly outer: Trail & object }
  | undefined;

/** One entry for each delimiter. The delimiter around the whole program has none. */
export type Meta =
  { readonly next: Frame; readonly trail: Trail; readonly outer: Meta } | undefined;

export const join = (inner: Trail, outer: Trail): Trail =>
  inner && outer ? { kind: "join", inner, outer } : (inner ?? outer);

/** The innermost segment, and the others. It leans the tree outwards, so that the next is cheap. */
export function splitTrail(trail: Trail & object): [Segment, Trail] {
  let others: Trail;
  for (; trail.kind === "join"; trail = trail.inner) others = join(trail.outer, others);
  return [trail, others];
}
