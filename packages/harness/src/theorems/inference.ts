// Type inference against the semantics. The typed generator has a checker of its own, so neither
// claim takes inference's word for anything.
import { machine } from "@concord/abstract-machine";
import { type Discipline, printSml, readSml, type Term } from "@concord/language";
import { inferSml } from "@concord/types";
import fc, { type Arbitrary } from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { typedTerms, untypedTerms } from "../generators/index.ts";
import { dubaHarper } from "./duba-harper.ts";
import type { Theorem } from "./theorem.ts";
import { refuted, runOn, unlessSafe } from "./trials.ts";

interface Printed {
  readonly text: string;
  readonly continuations: Discipline;
}

const inEachDiscipline = (
  terms: (continuations: Discipline) => Arbitrary<Term>,
): Arbitrary<Printed> =>
  fc.oneof(
    ...(["cont", "void", "poly"] as const).map((continuations) =>
      terms(continuations).map((term) => ({
        text: printSml(term, { continuations }),
        continuations,
      })),
    ),
  );

const show = ({ text, continuations }: Printed): string =>
  continuations === "cont" ? text : `(* --continuations ${continuations} *) ${text}`;

const soundness = (): Theorem<Printed> => ({
  name: "inference-sound",
  statement: "No program that `concord types` accepts without a caveat goes wrong.",
  source: `${dubaHarper}, Theorem 4.1, with let under the value restriction`,
  expected: "holds",
  cases: inEachDiscipline((continuations) => untypedTerms({ continuations, size: 20 })),
  count: 5000,
  test({ text, continuations }) {
    const types = inferSml(text, { continuations });
    if (isLeft(types) || types.right.differentAnswer !== undefined) return { kind: "trivial" };
    const term = readSml(text, { continuations });
    if (isLeft(term)) return refuted(`it has a type, but cannot be run: ${term.left.message}`);
    return unlessSafe(machine, runOn(machine, term.right)) ?? { kind: "holds" };
  },
  show,
});

const completeness = (): Theorem<Printed> => ({
  name: "inference-complete",
  statement: "`concord types` accepts every program that the typing rules derive.",
  source: `${dubaHarper}, sections 2 and 3.1`,
  expected: "holds",
  cases: inEachDiscipline((continuations) => typedTerms({ continuations })),
  count: 1500,
  test({ text, continuations }) {
    const types = inferSml(text, { continuations });
    return isLeft(types) ? refuted(types.left.message) : { kind: "holds" };
  },
  show,
});

export const inferenceTheorems = (): Theorem[] => [soundness(), completeness()];
