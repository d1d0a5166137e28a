// The continuation beyond `K`. The trail reaches to the nearest delimiter or wind, and the
// meta-continuation holds those and what lies outside them. Both are persistent, so a capture copies
// only the delimiters and winds that it passes.
import { defaultTag, type Value } from "@concord/core";
import type { CodeOf } from "./code.ts";
import type { Env } from "./environment.ts";
import type { Frame } from "./frames.ts";

/** A `K` that waits: behind a handler or a binding, or for a captured context that it applied. */
export type Segment =
  | {
      readonly kind: "handler";
      readonly code: CodeOf<"handle">;
      readonly env: Env;
      readonly next: Frame;
    }
  | { readonly kind: "binding"; readonly key: symbol; readonly value: Value; readonly next: Frame }
  | { readonly kind: "caller"; readonly next: Frame };

/** A sequence of segments, innermost first, held as a tree so that `join` takes constant time. */
export type Trail =
  | Segment
  | { readonly kind: "join"; readonly inner: Trail & object; readonly outer: Trail & object }
  | undefined;

export interface Delimiter {
  readonly kind: "delimiter";
  readonly tag: symbol;
  /** What an abort does with its value: run it under this delimiter again, run it, or pass it on. */
  readonly onAbort: "prompt" | "prompt0" | { readonly handler: Value };
}

/** The object is the wind's identity. */
export interface Wind {
  readonly kind: "wind";
  readonly before: Value;
  readonly after: Value;
}

/** A delimiter or a wind, and what lies between it and the next one outwards. */
export interface Level {
  readonly mark: Delimiter | Wind;
  readonly next: Frame;
  readonly trail: Trail;
}

/** The delimiter around the whole program has no entry. */
export type Meta = (Level & { readonly outer: Meta }) | undefined;

export const defaultPrompt: Delimiter = { kind: "delimiter", tag: defaultTag, onAbort: "prompt" };

export const delimits = ({ mark }: Level, tag: symbol): boolean =>
  mark.kind === "delimiter" && mark.tag === tag;

/** The levels inside the nearest delimiter with a tag, outermost first, if there is such a delimiter. */
export function levelsUpTo(tag: symbol, meta: Meta): Level[] | undefined {
  const levels: Level[] = [];
  for (; meta && !delimits(meta, tag); meta = meta.outer) {
    // A copy, so that a captured context does not keep the rest alive.
    levels.push({ mark: meta.mark, next: meta.next, trail: meta.trail });
  }
  return meta || tag === defaultTag ? levels.reverse() : undefined;
}

/** The innermost binding of a key, through all delimiters. */
export function bindingOf(
  key: symbol,
  trail: Trail,
  meta: Meta,
  walk: (length: number) => void,
): Value | undefined {
  for (let length = 1; ; length++) {
    walk(length);
    if (trail) {
      const [segment, others] = splitTrail(trail);
      if (segment.kind === "binding" && segment.key === key) return segment.value;
      trail = others;
    } else if (meta) ({ trail, outer: meta } = meta);
    else return undefined;
  }
}

export const join = (inner: Trail, outer: Trail): Trail =>
  inner && outer ? { kind: "join", inner, outer } : (inner ?? outer);

/** The innermost segment, and the others. It leans the tree outwards, so that the next is cheap. */
export function splitTrail(trail: Trail & object): [Segment, Trail] {
  let others: Trail;
  for (; trail.kind === "join"; trail = trail.inner) others = join(trail.outer, others);
  return [trail, others];
}
