// The API as plain JavaScript calls it, with no compiler to catch a wrong argument.
import { expect, test } from "vitest";
import { arbitraries, check, checkTheorem, infer, parse, print, run } from "../src/api/index.ts";

const theorem = {
  expected: "holds",
  cases: arbitraries.typedTerms(),
  test: () => ({ kind: "holds" }),
  show: print,
};

test.each([
  [() => check(parse("1")), /^check: `subject` is the Either .* pass its `right`/],
  [() => run(parse("1 +")), /^run: `subject` .* failed \(1:\d+: /],
  [() => print(undefined), /`subject` must be source text, .* not undefined/],
  [() => check({ kind: "apply", operator: { kind: "constant", value: 1 } }), /not a whole/],
  [() => check({ language: "block" }), /not a whole/],
  [() => parse(1), /^parse: `source` must be the text of a program, not 1/],
  [() => parse("1", "scheme"), /`options` must be an object such as { language, /],
  [() => infer("1", { valueRestriction: "no" }), /`options.valueRestriction` must be true or/],
  [() => run("1", { fuel: -1 }), /`options.fuel` must be a number, at least 0/],
  [() => run("1", { engine: {} }), /`options.engine` must be an engine's name, or an object/],
  [() => check("1", ["cps"]), /`options` must be an object such as { engines, /],
  [() => check("1", { engines: "cps" }), /`options.engines` must be an array/],
  [() => arbitraries.untypedTerms({ size: NaN }), /`options.size` must be a number/],
  [() => checkTheorem({ ...theorem, test: 1 }), /`theorem.test` must be a function/],
  [() => checkTheorem({ expected: "holds" }), /`theorem.cases` is missing/],
  [() => checkTheorem(theorem, { count: "9" }), /`options.count` must be a number/],
])("a wrong argument is a TypeError that says what to do: %#", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  [() => parse("1", { language: "cobol" }), /one of sml, .*, not "cobol"/],
  [() => check("1", { language: "cobol" }), /`options.language` must be one of/],
  [() => check("1", { engines: ["cps", "fast"] }), /`options.engines.1` must be one of msos/],
  [() => infer("1", { continuations: "any" }), /one of cont, void, poly/],
  [() => arbitraries.typedTerms({ features: ["calcc"] }), /one of .*callcc/],
  [() => arbitraries.blockPrograms("all"), /`level` must be one of none/],
])("an unknown name is a RangeError that lists the known ones: %#", (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});

test("check and run read text in any language", () => {
  const program = "(+ 1 (call/cc (lambda (k) (* 2 (k 3)))))";
  expect(run(program, { language: "scheme" }).value).toBe("4");
  expect(check(program, { language: "racket" }).verdict).toBe("agree");
});

test("what was harmless stays so", () => {
  const [{ right }] = ["1 + 2"].map(parse);
  expect([right, right.term].map(run).map(({ value }) => value)).toEqual(["3", "3"]);
  expect(run(right, { engine: null, fuel: Infinity, engines: [] }).value).toBe("3");
});
