import { refuseNesting } from "../../core/check-nesting.ts";
import { limits } from "../../limits.ts";
import type { Span } from "../../source/source.ts";

/**
 * Keeps the promise of syntax.ts. The parser bounds its own recursion, but it builds `f a b c` and
 * `int list list` in loops. Returns the number of nodes.
 */
export function checkDepth(tree: object): number {
  const pending = [{ node: tree, depth: 0 }];
  let size = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth } = next;
    const isNode = Number("kind" in node);
    size += isNode;
    if (depth + isNode > limits.nesting) refuseNesting((node as { span: Span }).span);
    for (const part of Object.values(node) as unknown[]) {
      if (typeof part === "object" && part && !("start" in part)) {
        pending.push({ node: part, depth: depth + isNode });
      }
    }
  }
  return size;
}
