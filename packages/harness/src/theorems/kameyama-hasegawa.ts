// The eight axioms for shift and reset. ⟨M⟩ is `reset`, S is `shift`, V is a value, and F is an
// evaluation context with no delimiter around its hole. Both sides are run in a generated context.
import { core, type Engine, mapFreeVariables, type Term } from "@concord/core";
import { printSml } from "@concord/emit";
import fc, { type Arbitrary } from "fast-check";
import {
  evaluationContexts,
  plug,
  type TermOptions,
  type TermType,
  termTypes,
  typedTerms,
  typedValues,
} from "../generators/index.ts";
import type { Theorem } from "./theorem.ts";
import { holdsIfRunHas, onEach, runOn, unlessSame } from "./trials.ts";

const { int, arrow } = termTypes;
const { apply, lambda, variable } = core;
const reset = (term: Term): Term => core.unary("reset", term);
const shift = (term: Term): Term => core.unary("shift", term);

// There are no exceptions: S-elim would move a `raise` out from under its handlers.
const options: TermOptions = {
  features: ["shift", "print", "refs", "data"],
  type: int,
  answer: int,
  size: 16,
};

interface Axiom {
  readonly name: string;
  readonly equation: string;
  /** The type of both sides. The default is `int`. */
  readonly type?: TermType;
  readonly sides: Arbitrary<readonly [Term, Term]>;
}

function axioms(): Axiom[] {
  const terms = (more: TermOptions = {}): Arbitrary<Term> => typedTerms({ ...options, ...more });
  const values = (type: TermType): Arbitrary<Term> => typedValues({ ...options, type });
  const pureContexts = evaluationContexts({ ...options, hole: int });
  const [x, k] = [variable("x"), variable("k")];
  const unary = arrow(int, int);
  // The metavariables stand for closed terms, but for the variables given here in `scope`.
  return [
    {
      name: "beta-v",
      equation: "(λx. M) V = M[x := V]",
      sides: fc
        .tuple(terms({ scope: { x: unary } }), values(unary))
        .map(([M, V]) => [apply(lambda("x", M), V), substitute(M, "x", V)]),
    },
    {
      name: "eta-v",
      equation: "λx. V x = V",
      type: unary,
      sides: values(unary).map((V) => [lambda("x", apply(V, x)), V]),
    },
    {
      name: "beta-omega",
      equation: "(λx. F[x]) M = F[M]",
      sides: fc
        .tuple(pureContexts, terms())
        .map(([F, M]) => [apply(lambda("x", plug(F, x)), M), plug(F, M)]),
    },
    {
      name: "reset-value",
      equation: "⟨V⟩ = V",
      sides: values(int).map((V) => [reset(V), V]),
    },
    {
      name: "reset-lift",
      equation: "⟨(λx. M) ⟨N⟩⟩ = (λx. ⟨M⟩) ⟨N⟩",
      sides: fc
        .tuple(terms({ scope: { x: int } }), terms())
        .map(([M, N]) => [
          reset(apply(lambda("x", M), reset(N))),
          apply(lambda("x", reset(M)), reset(N)),
        ]),
    },
    {
      name: "shift-elim",
      equation: "S (λk. k M) = M",
      sides: terms().map((M) => [shift(lambda("k", apply(k, M))), M]),
    },
    {
      name: "reset-shift",
      equation: "⟨F[S M]⟩ = ⟨M (λx. ⟨F[x]⟩)⟩",
      sides: fc
        .tuple(pureContexts, terms({ scope: { k: unary } }))
        .map(([F, body]) => [
          reset(plug(F, shift(lambda("k", body)))),
          reset(apply(lambda("k", body), lambda("x", reset(plug(F, x))))),
        ]),
    },
    {
      name: "shift-reset",
      equation: "S (λk. ⟨M⟩) = S (λk. M)",
      sides: terms({ scope: { k: unary } }).map((M) => [
        shift(lambda("k", reset(M))),
        shift(lambda("k", M)),
      ]),
    },
  ];
}

/** `value` is closed, so nothing can capture it. */
const substitute = (term: Term, name: string, value: Term): Term =>
  mapFreeVariables(term, (use) => (use.name === name ? value : use));

export const kameyamaHasegawaTheorems = (engines: readonly Engine[]): Theorem[] =>
  axioms().map(({ name, equation, type = int, sides }): Theorem<readonly [Term, Term]> => ({
    name: `kameyama-hasegawa-${name}`,
    statement: `${equation}, in any context.`,
    source: "Kameyama and Hasegawa, A Sound and Complete Axiomatization of Delimited Continuations",
    expected: "holds",
    usesRules: true,
    cases: fc
      .tuple(evaluationContexts({ ...options, hole: type, delimiters: true, size: 40 }), sides)
      .map(([context, [left, right]]) => [plug(context, left), plug(context, right)]),
    count: 400,
    test: ([left, right]) =>
      onEach(engines, (engine) =>
        unlessSame(
          [`on ${engine.name}, the first`, runOn(engine, left)],
          ["the second", runOn(engine, right)],
        ),
      ) ?? holdsIfRunHas("capture", right),
    show: (both) => both.map((side) => printSml(side)).join("\n(* should equal *)\n"),
  }));
