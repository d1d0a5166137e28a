import { limits, refuseNesting, type Span } from "@concord/core";
import { nodesOfSyntax } from "../syntax-nodes.ts";

/** The parser bounds its own recursion, but it builds `f a b c` and `int list list` in loops. */
export function checkDepth(tree: object): void {
  for (const { node, depth } of nodesOfSyntax(tree)) {
    if (depth >= limits.nesting && "kind" in node && "span" in node)
      refuseNesting(node.span as Span);
  }
}
