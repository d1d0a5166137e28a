// The results of Duba and Harper's sections 3 and 4. A closed program gives each of its subterms a
// well-typed environment and continuation, so closed programs exercise the open statements too.
import { machine } from "@concord/abstract-machine";
import { basicFeatures, type Discipline, type Engine, type Term } from "@concord/core";
import { cps, cpsPrinted } from "@concord/cps";
import { denotational } from "@concord/denotational";
import { printSml } from "@concord/emit";
import fc, { type Arbitrary } from "fast-check";
import {
  type TermOptions,
  termsWithTypes,
  termTypes,
  type TypedTerm,
  typedTerms,
  untypedTerms,
} from "../generators/index.ts";
import { cpsTyping } from "./cps-typing.ts";
import type { Theorem } from "./theorem.ts";
import {
  holdsIfRunHas,
  onEach,
  refuted,
  runOn,
  summarise,
  unlessSafe,
  unlessSame,
} from "./trials.ts";

export const dubaHarper = "Duba, Harper and MacQueen, Typing First-Class Continuations in ML";

/** Half in the paper's fragment, and half in the whole core. */
const programs = (options: TermOptions): Arbitrary<Term> =>
  fc.oneof(typedTerms({ ...options, pure: true }), typedTerms(options));

function soundness(
  claim: Pick<Theorem, "name" | "statement" | "source">,
  continuations: Discipline,
  engines: readonly Engine[],
): Theorem<Term> {
  return {
    ...claim,
    expected: "holds",
    cases: programs({ continuations, features: basicFeatures }),
    count: 4000,
    test: (term) =>
      onEach(engines, (engine) => unlessSafe(engine, runOn(engine, term))) ??
      holdsIfRunHas("resume", term),
    show: (term) => printSml(term, { continuations }),
  };
}

const literals: Readonly<Record<string, RegExp>> = { int: /^~?\d+$/, bool: /^(true|false)$/ };

const observationalSoundness = (): Theorem<TypedTerm> => ({
  name: "duba-harper-observational",
  statement: "A closed program of base type that ends gives a value of that type.",
  source: `${dubaHarper}, section 3.4`,
  expected: "holds",
  cases: fc.oneof(
    ...[termTypes.int, termTypes.bool].flatMap((type) => [
      termsWithTypes({ type, pure: true }),
      termsWithTypes({ type, features: ["callcc", "refs", "data", "recursion"] }),
    ]),
  ),
  count: 2000,
  test: ({ term, type }) =>
    onEach([denotational, cpsPrinted], (engine) => {
      const outcome = runOn(engine, term);
      if (outcome.status !== "value") return unlessSafe(engine, outcome) ?? { kind: "trivial" };
      if (literals[type.kind]!.test(outcome.value!)) return undefined;
      return refuted(`it has type ${type.kind}, and ${engine.name} gives ${summarise(outcome)}`);
    }) ?? holdsIfRunHas("resume", term),
  show: ({ term }) => printSml(term),
});

/** Two engines give every program the same answer, whether or not it is well typed. */
const agreement = (
  claim: Pick<Theorem, "name" | "statement" | "source">,
  first: Engine,
  second: Engine,
  count: number,
): Theorem<Term> => ({
  ...claim,
  expected: "holds",
  cases: fc.oneof(programs({}), untypedTerms({ pure: true }), untypedTerms()),
  count,
  test: (term) =>
    unlessSame([first.name, runOn(first, term)], [second.name, runOn(second, term)]) ??
    holdsIfRunHas("resume", term),
  show: printSml,
});

export const dubaHarperTheorems = (): Theorem[] => [
  soundness(
    {
      name: "duba-harper-3.1",
      statement: "The denotation of a well-typed program is not wrong.",
      source: `${dubaHarper}, Theorem 3.1`,
    },
    "cont",
    [denotational],
  ),
  cpsTyping(`${dubaHarper}, Lemma 3.2`),
  observationalSoundness(),
  soundness(
    {
      name: "duba-harper-4.1",
      statement: "The machine takes no well-typed program to wrong.",
      source: `${dubaHarper}, Theorem 4.1`,
    },
    "cont",
    [machine],
  ),
  agreement(
    {
      name: "duba-harper-machine",
      statement: "The machine gives every program, well-typed or not, its denotation.",
      source: `${dubaHarper}, section 4`,
    },
    machine,
    denotational,
    6000,
  ),
  agreement(
    {
      name: "cps-is-printed",
      statement: "The optimising compiler gives every program the answer of the paper's transform.",
      source: `${dubaHarper}, section 3.4`,
    },
    cps,
    cpsPrinted,
    2000,
  ),
  soundness(
    {
      name: "duba-harper-void",
      statement: "With continuations as functions into void, no well-typed program goes wrong.",
      source: `${dubaHarper}, section 3.5`,
    },
    "void",
    [denotational, machine],
  ),
  soundness(
    {
      name: "duba-harper-poly",
      statement: "With continuations as polymorphic functions, no well-typed program goes wrong.",
      source: `${dubaHarper}, section 3.5`,
    },
    "poly",
    [denotational, machine],
  ),
];
