import type { Derivation } from "@concord/core";

/** The rule of a node that stands for judgements that are left out. Its label may name their rules. */
export const omitted = "…";

/** A chain of congruences shorter than this is drawn whole. */
const shortestFolded = 4;

/** Keeps only the innermost judgement of each long chain of rules that are not `working`. */
export function foldCongruences(derivation: Derivation, working: readonly string[]): Derivation {
  const chain: Derivation[] = [];
  for (
    let at = derivation;
    !working.includes(at.rule) && at.premises.length === 1;
    at = at.premises[0]!
  )
    chain.push(at);

  const withFoldedPremises = (node: Derivation): Derivation => ({
    ...node,
    premises: node.premises.map((premise) => foldCongruences(premise, working)),
  });
  if (chain.length < shortestFolded) return withFoldedPremises(derivation);
  const innermost = withFoldedPremises(chain.pop()!);
  const label = chain
    .map(({ rule }) => rule)
    .reverse()
    .join(", ");
  return { rule: omitted, from: "", label, to: "", premises: [innermost] };
}
