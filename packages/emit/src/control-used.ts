import { factsOf, nodesOf, type Term } from "@concord/core";

/** Which kinds of control a standalone program must provide for. */
export interface ControlUsed {
  readonly exceptions: boolean;
  readonly delimited: boolean;
}

export function controlUsed(term: Term): ControlUsed {
  const used = Array.from(nodesOf(term), factsOf);
  return {
    exceptions: used.some(({ feature }) => feature === "exceptions"),
    delimited: used.some(({ delimited }) => delimited),
  };
}
