import { machine } from "@concord/abstract-machine";
import { core, execute, freeVariables, missingPrompt, nodesOf, type Term } from "@concord/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  evaluationContexts,
  hasType,
  plug,
  termsWithTypes,
  termTypes,
  typedTerms,
  typedValues,
  untypedTerms,
} from "../../src/generators/index.ts";
import { hardCasesOf } from "./hard-cases.ts";

const { int, bool, arrow } = termTypes;
const sample = <Item>(arbitrary: fc.Arbitrary<Item>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 1, numRuns });
const run = (term: Term) => execute(machine, term, { fuel: 2000 });
const formsOf = (terms: Term[]) =>
  new Set(
    terms.flatMap((term) =>
      [...nodesOf(term)].map((node) =>
        node.kind === "operation" && node.operator.kind === "effect"
          ? node.operator.name
          : node.kind,
      ),
    ),
  );

describe("typed terms", () => {
  test.each([
    {},
    { continuations: "void" },
    { continuations: "poly" },
    { pure: true },
    { type: arrow(bool, int), answer: bool, features: ["callcc", "refs"] },
  ] as const)("have their type and go wrong only for want of a delimiter, with %j", (options) => {
    for (const { term, type } of sample(termsWithTypes(options), 200)) {
      expect(hasType(term, type, options)).toBe(true);
      const { status, message } = run(term);
      if (message !== missingPrompt)
        expect(["value", "exception", "out-of-fuel"]).toContain(status);
    }
  });

  test("reach each hard case often, and nearly always end", () => {
    const reached = sample(typedTerms(), 1000).map(hardCasesOf);
    const share = (name: string) => reached.filter((cases) => cases.has(name)).length / 1000;
    const hard = [
      ...["re-entry", "multi-shot resumption", "continuation in a ref", "continuation in data"],
      ...["handler around a capture", "handler around a throw", "caught exception"],
      ...["nested delimiters", "mixed operators", "shadowing"],
    ];
    expect(hard.filter((name) => share(name) < 0.025)).toEqual([]);
    expect(share("resumption")).toBeGreaterThan(0.35);
    expect(share("out-of-fuel")).toBeLessThan(0.01);
  });

  test("re-enter through closures when there are no refs or data", () => {
    const reached = sample(typedTerms({ features: ["callcc"] }), 300).map(hardCasesOf);
    expect(reached.filter((cases) => cases.has("re-entry")).length).toBeGreaterThan(15);
  });

  test("use a `let`-bound variable at two types", () => {
    const needsPolymorphism = (term: Term): boolean => {
      if (term.kind !== "let" || term.declarations[0]!.kind !== "val") return false;
      const [{ name, bound }, ...rest] = term.declarations as never;
      return !hasType(core.apply(core.lambda(name, core.letIn(rest, term.body)), bound), undefined);
    };
    const terms = sample(typedTerms({ features: [] }), 1000);
    expect(terms.filter(needsPolymorphism).length).toBeGreaterThan(3);
  });

  test("of the pure fragment have only the forms of section 3.1", () => {
    expect(formsOf(sample(typedTerms({ pure: true }), 200))).toEqual(
      new Set(["variable", "constant", "lambda", "apply", "letcc", "throw"]),
    );
  });

  test.each([typedTerms, untypedTerms])("keep to their features", (terms) => {
    const basic = ["variable", "constant", "lambda", "apply", "let", "if", "operation"];
    expect(formsOf(sample(terms({ features: ["shift", "print"] }), 300))).toEqual(
      new Set([...basic, "shift", "reset", "print"]),
    );
  });

  test("may be open", () => {
    const terms = sample(typedTerms({ scope: { f: arrow(int, int), b: bool } }), 50);
    expect(new Set(terms.flatMap((term) => [...freeVariables(term)]))).toEqual(new Set(["f", "b"]));
  });
});

test("an evaluation context evaluates its hole before it does anything else", () => {
  const first = core.sequence([core.effect("print", [core.constant("!")])], core.constant(1));
  for (const context of sample(evaluationContexts({ hole: int, type: bool }), 300)) {
    expect(hasType(plug(context, first), bool)).toBe(true);
    expect(run(plug(context, first)).output[0]).toBe("!");
  }
});

test("a value evaluates to itself at once", () => {
  for (const value of sample(typedValues({ type: termTypes.tuple(int, arrow(int, int)) }), 100)) {
    expect(run(value).value).toMatch(/^\(~?\d+,fn\)$/);
  }
});

test("a type with no closed term is refused", () => {
  expect(() => sample(typedTerms({ type: termTypes.cont(int) }), 1)).toThrow("int cont");
});
