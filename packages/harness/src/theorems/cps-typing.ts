import { factsOf, jumps, nodesOf } from "@concord/core";
import {
  computationType,
  cpsTransform,
  hasSimpleType,
  showSimpleType,
  type SourceType,
  translateType,
} from "@concord/cps";
import { printSml } from "@concord/emit";
import {
  showTermType,
  termsWithTypes,
  type TermType,
  termTypes,
  type TypedTerm,
} from "../generators/index.ts";
import type { Theorem } from "./theorem.ts";
import { refuted } from "./trials.ts";

function sourceType(type: TermType): SourceType {
  const [first, second] = type.parts.map(sourceType) as [SourceType, SourceType];
  if (type.kind === "arrow") return { kind: "arrow", from: first, to: second };
  if (type.kind === "cont") return { kind: "cont", of: first };
  return { kind: "base", name: showTermType(type) };
}

/** The transform's type is judged by a checker that knows only the simply typed λ-calculus. */
export function cpsTyping(source: string): Theorem<TypedTerm> {
  const { int, bool, arrow, cont } = termTypes;
  const scope = { n: int, f: arrow(int, bool), j: cont(bool), g: arrow(cont(int), int) };
  const assumptions = Object.entries(scope);
  const translated = Object.fromEntries(
    assumptions.map(([name, type]) => [name, translateType(sourceType(type))]),
  );
  const context = assumptions.map(([name, type]) => `${name} : ${showTermType(type)}`).join(", ");
  return {
    name: "duba-harper-3.2",
    statement: "If Γ ⊢ M : τ, then in Γ* the CPS transform of M has type (τ* → ans) → ans.",
    source,
    expected: "holds",
    cases: termsWithTypes({ pure: true, scope }),
    count: 2000,
    test({ term, type }) {
      const wanted = computationType(sourceType(type));
      if (!hasSimpleType(cpsTransform(term), wanted, translated))
        return refuted(`its transform does not have type ${showSimpleType(wanted)}`);
      const control = [...nodesOf(term)].some((node) => jumps(factsOf(node)));
      return { kind: control ? "holds" : "trivial" };
    },
    show: ({ term, type }) => `(* ${context} *)\n(${printSml(term)}) : ${showTermType(type)}`,
  };
}
