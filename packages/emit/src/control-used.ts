import { nodesOf, type Term } from "@concord/core";

/** Which kinds of control a standalone program must provide for. */
export interface ControlUsed {
  readonly exceptions: boolean;
  readonly delimited: boolean;
}

export function controlUsed(term: Term): ControlUsed {
  const kinds = new Set(Array.from(nodesOf(term), ({ kind }) => kind));
  const uses = (...any: readonly Term["kind"][]): boolean => any.some((kind) => kinds.has(kind));
  return {
    exceptions: uses("raise", "handle"),
    delimited: uses("prompt", "reset", "control", "shift", "abort"),
  };
}
