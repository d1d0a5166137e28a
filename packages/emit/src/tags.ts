import { Data, nodesOf, type Tag, type Term, type Value } from "@concord/core";

/** Every tag that a term builds, holds in a constant, or tests for, in order of first use. */
export function tagsOf(root: Term): Set<Tag> {
  const tags = new Set<Tag>();
  for (const term of nodesOf(root)) {
    if (term.kind === "case") for (const { tag } of term.arms) tags.add(tag);
    if (term.kind === "operation" && term.operator.kind === "tag") tags.add(term.operator);
    const pending: Value[] = term.kind === "constant" ? [term.value] : [];
    for (const value of pending) {
      if (!(value instanceof Data)) continue;
      tags.add(value.tag);
      for (const field of value.fields) pending.push(field);
    }
  }
  return tags;
}
