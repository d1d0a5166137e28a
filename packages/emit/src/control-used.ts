import { defaultTag, factsOf, nodesOf, type Term } from "@concord/core";
import { constantOf, operandsOf } from "@concord/core/notation";

/** Which kinds of control a standalone program must provide for. */
export interface ControlUsed {
  readonly exceptions: boolean;
  readonly delimited: boolean;
  readonly winds: boolean;
  readonly bindings: boolean;
  readonly exit: boolean;
  /** Whether it has the default tag as a value. */
  readonly defaultTag: boolean;
  /** The first node of each kind. */
  readonly first: ReadonlyMap<Term["kind"], Term>;
}

export function controlUsed(term: Term): ControlUsed {
  const nodes = [...nodesOf(term)];
  const first = new Map(nodes.toReversed().map((node) => [node.kind, node]));
  const used = [...first.values()].map(factsOf);
  return {
    exceptions: used.some(({ feature }) => feature === "exceptions"),
    delimited: used.some(({ delimited }) => delimited),
    winds: used.some(({ feature }) => feature === "wind"),
    bindings: used.some(({ feature }) => feature === "bindings"),
    exit: nodes.some((node) => operandsOf(node, "exit")),
    defaultTag: nodes.some((node) => constantOf(node) === defaultTag),
    first,
  };
}
