import { machine } from "@concord/abstract-machine";
import {
  allFeatures,
  basicFeatures,
  contextualOperands,
  execute,
  firstBeyond,
  isContextual,
  missingPrompt,
  nodesOf,
  type Term,
} from "@concord/core";
import fc from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { expect, test } from "vitest";
import {
  enumerateTerms,
  hasType,
  smallerTerms,
  termTypes,
  typedTerms,
  untypedTerms,
} from "../../src/generators/index.ts";
import { inferTerm } from "../../src/infer-term.ts";
import { readProgram } from "../../src/program.ts";

const sample = (terms: fc.Arbitrary<Term>, numRuns: number) =>
  fc.sample(terms, { seed: 1, numRuns });
const usesContext = (term: Term) => firstBeyond(term, basicFeatures) !== undefined;
const contextualFeatures = allFeatures.filter((feature) => !basicFeatures.includes(feature));

const typed = sample(typedTerms(), 1500);
const contextual = typed.filter(usesContext);
const runs = contextual.map((term) => {
  const rules: string[] = [];
  return { rules, ...execute(machine, term, { fuel: 2000, cover: (rule) => rules.push(rule) }) };
});
const share = (holds: (run: (typeof runs)[number]) => boolean) =>
  runs.filter(holds).length / runs.length;

test.each([
  ["typed", () => typed],
  ["untyped", () => sample(untypedTerms({ features: contextualFeatures }), 100)],
  ["enumerated", () => [...enumerateTerms({ size: 4, features: contextualFeatures })]],
])("%s terms have every kind of operator", (_, terms) => {
  const nodes = terms().flatMap((term) => [...nodesOf(term)].filter(isContextual));
  expect(new Set(nodes.map(({ kind }) => kind))).toEqual(new Set(Object.keys(contextualOperands)));
});

test("most terms keep to the basic features", () => {
  expect(contextual.length / typed.length).toBeGreaterThan(0.25);
  expect(contextual.length / typed.length).toBeLessThan(0.4);
});

test("inference accepts typed terms", () => {
  expect(
    contextual
      .slice(0, 100)
      .map((term) => inferTerm(term))
      .filter(isLeft),
  ).toEqual([]);
});

test("a typed term goes wrong only for want of a delimiter, and seldom", () => {
  const wrong = runs.filter(({ status }) => status === "wrong");
  expect(new Set(wrong.map(({ message }) => message))).toEqual(new Set([missingPrompt]));
  expect(wrong.length / runs.length).toBeLessThan(0.03);
});

test.each([
  ["leave two winds in one jump", /o-leave(?:(?! o-(retry|catch)).)* o-leave/, 0.1],
  ["enter a wind again, twice", /o-before.*o-before/, 0.1],
  ["catch an exception that left a wind", /o-raise(?: o-(?!catch)\S+)* o-leave.* o-catch/, 0.02],
  ["look up a binding after a resumption", /o-binding .*o-app-(shift|control).*o-binding-of/, 0.1],
  ["call an abort handler", /o-abort-handler/, 0.02],
])("runs often %s", (_, pattern, least) => {
  expect(share(({ rules }) => pattern.test(rules.join(" ")))).toBeGreaterThan(least);
});

test("winds show in the output", () => {
  const wound = share(({ rules }) => rules.includes("o-entered"));
  const seen = share(({ rules, output }) => rules.includes("o-entered") && output !== "");
  expect(seen / wound).toBeGreaterThan(0.95);
});

test.each(contextualFeatures)("given only %s, no term uses more, even as it shrinks", (feature) => {
  const features = [feature];
  const options = { features, size: 8 };
  const terms = [typedTerms(options), untypedTerms(options)].flatMap((each) => sample(each, 60));
  const smaller = terms
    .filter(usesContext)
    .slice(0, 3)
    .flatMap((term) => [...smallerTerms(term)]);
  expect(smaller.some(usesContext)).toBe(true);
  const all = [...terms, ...smaller, ...enumerateTerms({ size: 4, features })];
  expect(all.filter((term) => firstBeyond(term, features))).toEqual([]);
});

test.each([
  [
    "let val t = newTag () in if promptAt t (fn _ => abortAt t (fn _ => true)) then 1 else 2 end",
    true,
  ],
  ["let val t = newTag () in promptAt t (fn _ => 1 + abortAt t (fn _ => true)) end", false],
  ["if promptAt defaultTag (fn _ => true) then 1 else 2", false],
  ["let val p = newKey () in withBinding p true (fn _ => bindingOf p 0) end", false],
  ["if defaultTag = defaultTag then 1 else 2", false],
])("`hasType` of %s at int is %s", (source, expected) => {
  const { term } = readProgram(source, "sml").right;
  expect(hasType(term, termTypes.int)).toBe(expected);
});
