/** Every object in a syntax tree but its spans, with how many nodes that have a `kind` enclose it. */
export function* nodesOfSyntax(tree: object): Generator<{ node: object; depth: number }> {
  const pending = [{ node: tree, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const depth = next.depth + Number("kind" in next.node);
    for (const part of Object.values(next.node) as unknown[]) {
      if (typeof part === "object" && part && !("start" in part))
        pending.push({ node: part, depth });
    }
  }
}
