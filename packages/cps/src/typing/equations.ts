import type { SourceType } from "./types.ts";

/** A type that may have unknowns in it. One with no `head` is an unknown. */
export interface Shape {
  readonly head: string | undefined;
  readonly parts: readonly Shape[];
  /** What it has been found to equal. */
  same: Shape | undefined;
}

const shape = (head: string | undefined, ...parts: Shape[]): Shape => ({
  head,
  parts,
  same: undefined,
});

export const unknown = (): Shape => shape(undefined);
export const base = (name: string): Shape => shape(name);
export const arrow = (from: Shape, to: Shape): Shape => shape("->", from, to);
export const cont = (of: Shape): Shape => shape("cont", of);

export function shapeOf(type: SourceType): Shape {
  if (type.kind === "base") return base(type.name);
  return type.kind === "cont"
    ? cont(shapeOf(type.of))
    : arrow(shapeOf(type.from), shapeOf(type.to));
}

export function resolve(start: Shape): Shape {
  let last = start;
  while (last.same) last = last.same;
  if (start.same) start.same = last;
  return last;
}

export type Equation = readonly [Shape, Shape];

/** Unifies both sides of each equation, and says whether finite types solve them all. */
export function solve(equations: readonly Equation[]): boolean {
  const pending = [...equations];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b] = [resolve(next[0]), resolve(next[1])];
    if (a === b) continue;
    if (b.head === undefined) b.same = a;
    else a.same = b;
    if (a.head === undefined || b.head === undefined) continue;
    if (a.head !== b.head || a.parts.length !== b.parts.length) return false;
    a.parts.forEach((part, index) => pending.push([part, b.parts[index]!]));
  }
  return areFinite(equations.flat());
}

/** The occurs check, made once for all: a depth-first search for a cycle. */
function areFinite(roots: readonly Shape[]): boolean {
  const visits = new Map<Shape, "open" | "closed">();
  const pending = roots.map((root) => ({ type: resolve(root), closing: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { type, closing } = next;
    if (closing) visits.set(type, "closed");
    else if (visits.get(type) === "open") return false;
    else if (!visits.has(type)) {
      visits.set(type, "open");
      pending.push({ type, closing: true });
      for (const part of type.parts) pending.push({ type: resolve(part), closing: false });
    }
  }
  return true;
}
