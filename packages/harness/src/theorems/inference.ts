// Type inference against the semantics. The typed generator has a checker of its own, so no
// claim takes inference's word for anything.
import { machine } from "@concord/abstract-machine";
import { core, type Discipline, mapSubterms, missingPrompt, type Term } from "@concord/core";
import { printSml } from "@concord/emit";
import fc, { type Arbitrary } from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { hasType, typedTerms, untypedTerms } from "../generators/index.ts";
import { inferTerm } from "../infer-term.ts";
import { dubaHarper } from "./duba-harper.ts";
import type { Theorem } from "./theorem.ts";
import { refuted, runOn, summarise } from "./trials.ts";

interface Case {
  readonly term: Term;
  readonly continuations: Discipline;
}

const inEachDiscipline = (terms: (continuations: Discipline) => Arbitrary<Term>): Arbitrary<Case> =>
  fc.oneof(
    ...(["cont", "void", "poly"] as const).map((continuations) =>
      terms(continuations).map((term) => ({ term, continuations })),
    ),
  );

const show = ({ term, continuations }: Case): string =>
  (continuations === "cont" ? "" : `(* --continuations ${continuations} *) `) +
  printSml(term, { continuations });

/** Programs with a slip in them, and programs whose only fault is to generalise too much. */
const suspects = (continuations: Discipline): Arbitrary<Term> =>
  fc.oneof(
    untypedTerms({ continuations, size: 20 }),
    typedTerms({ continuations, valueRestriction: false, features: ["refs"] }),
    typedTerms({ continuations, valueRestriction: false, features: ["callcc"] }),
  );

// Running costs less than inferring, so this tests the contrapositive of soundness.
const soundness = (): Theorem<Case> => ({
  name: "inference-sound",
  statement:
    "If a program goes wrong, but for a missing delimiter, `concord types` rejects it or gives a caveat.",
  source: `${dubaHarper}, Theorem 4.1, with let under the value restriction`,
  expected: "holds",
  cases: inEachDiscipline(suspects),
  count: 24_000,
  test({ term, continuations }) {
    const outcome = runOn(machine, term);
    if (outcome.status !== "wrong" || outcome.message === missingPrompt) return { kind: "trivial" };
    const types = inferTerm(term, { continuations });
    if (isLeft(types) || types.right.differentAnswer !== undefined) return { kind: "holds" };
    return refuted(`it has type ${types.right.type}, and the machine gives ${summarise(outcome)}`);
  },
  show,
});

const completeness = (): Theorem<Case> => ({
  name: "inference-complete",
  statement: "`concord types` accepts every program that the typing rules derive.",
  source: `${dubaHarper}, sections 2 and 3.1`,
  expected: "holds",
  cases: inEachDiscipline((continuations) => typedTerms({ continuations })),
  count: 1500,
  test({ term, continuations }) {
    const types = inferTerm(term, { continuations });
    return isLeft(types) ? refuted(types.left.message) : { kind: "holds" };
  },
  show,
});

/** Writes each `(fn x => N) M` as a `let`, which may generalise. */
function withLets(original: Term): Term {
  const term = mapSubterms(original, withLets);
  if (term.kind !== "apply" || term.operator.kind !== "lambda") return term;
  return core.letIn([core.val(term.operator.parameter, term.operand)], term.operator.body);
}

// A checker can accept too much and still be sound, as one with no occurs check is. Beyond the
// paper's fragment and `let`, `hasType` rejects some terms that the rules derive.
const exactness = (): Theorem<Case> => ({
  name: "inference-exact",
  statement:
    "In the paper's fragment with let, `concord types` rejects what the typing rules do not derive.",
  source: `${dubaHarper}, sections 2 and 3.1`,
  expected: "holds",
  cases: inEachDiscipline((continuations) =>
    untypedTerms({ continuations, pure: true }).map(withLets),
  ),
  count: 5000,
  test({ term, continuations }) {
    if (hasType(term, undefined, { continuations })) return { kind: "trivial" };
    const types = inferTerm(term, { continuations });
    return isLeft(types) ? { kind: "holds" } : refuted(`it is given the type ${types.right.type}`);
  },
  show,
});

export const inferenceTheorems = (): Theorem[] => [completeness(), exactness(), soundness()];
