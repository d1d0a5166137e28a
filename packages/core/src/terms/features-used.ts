import { defaultTag } from "./contextual.ts";
import { factsOf, type Feature } from "./operators.ts";
import { nodesOf } from "./subterms.ts";
import type { Term } from "./term.ts";

/** The first node that needs a control feature which is not among `features`. */
export function firstBeyond(
  root: Term,
  features: readonly Feature[],
): { readonly feature: Feature; readonly node: Term } | undefined {
  for (const node of nodesOf(root)) {
    const feature = featuresOf(node).find((each) => !features.includes(each));
    if (feature) return { feature, node };
  }
  return undefined;
}

/** The 0 kind needs `tags` too, unless it plainly works at the default tag. */
function featuresOf(node: Term): Feature[] {
  const { feature } = factsOf(node);
  if (feature !== "shift0" || !("operands" in node)) return feature ? [feature] : [];
  const [tag] = node.operands;
  return tag?.kind === "constant" && tag.value === defaultTag ? [feature] : [feature, "tags"];
}
