// Duba and Harper's language has no `let`. With one that generalises every type, as Milner's does,
// their soundness theorem fails. The terms here come from the general typed generator.
import { machine } from "@concord/abstract-machine";
import { execute, type Term } from "@concord/core";
import { printSml } from "@concord/emit";
import { isLeft, isRight } from "fp-ts/lib/Either.js";
import { hasType, typedTerms } from "../generators/index.ts";
import { inferTerm } from "../infer-term.ts";
import type { Theorem } from "./theorem.ts";

const unrestricted = (feature: "refs" | "callcc", source: string): Theorem<Term> => ({
  name: `unrestricted-let-${feature}`,
  statement: `Without the value restriction, a well-typed program whose only effect is ${feature} never goes wrong.`,
  source,
  expected: "refuted",
  cases: typedTerms({ features: [feature], valueRestriction: false }),
  count: 50_000,
  test(term) {
    const { status, message } = execute(machine, term, { fuel: 500 });
    if (status !== "wrong") return { kind: hasType(term, undefined) ? "trivial" : "holds" };
    if (isLeft(inferTerm(term, { valueRestriction: false }))) return { kind: "trivial" };
    if (isRight(inferTerm(term))) throw new Error("it goes wrong even with the value restriction");
    return {
      kind: "refuted",
      reason: `only the value restriction rejects it, and it goes wrong: ${message}`,
    };
  },
  show: (term) => printSml(term),
});

export const valueRestrictionTheorems = (): Theorem[] => [
  unrestricted("refs", "Tofte's thesis, as cited in Duba and Harper, section 2"),
  unrestricted("callcc", "Harper and Lillibridge, 1991"),
];
