// Concord's API in a vitest file. Run it with `npx vitest run`.
import { arbitraries, check, checkTheorem, infer, parse, print, run } from "concord";
import type { Term, Theorem } from "concord";
import fc from "fast-check";
import { expect, test } from "vitest";

test("a captured context can be resumed twice", () => {
  const program = "1 + prompt (fn () => 2 * control (fn k => k (k 7)))";
  expect(run(program, { engine: "machine" })).toMatchObject({ status: "value", value: "29" });
  expect(check(program).verdict).toBe("agree");
});

test("faults in a source text are values, with positions", () => {
  expect(parse("(+ 1\n  (with-continuation-mark 1 2 3))", { language: "racket" })).toMatchObject({
    _tag: "Left",
    left: { line: 2, column: 4 },
  });
});

test("callcc has the type of Peirce's law", () => {
  expect(infer("fun peirce f = callcc (fn k => f (fn x => throw k x))")).toMatchObject({
    right: { bindings: [{ name: "peirce", type: "(('a -> 'b) -> 'a) -> 'a" }] },
  });
});

test("a well-typed program does not go wrong", () => {
  const terms = arbitraries.typedTerms({ features: ["callcc", "exceptions", "refs"] });
  const isSafe = (term: Term) => run(term, { engine: "machine", fuel: 10_000 }).status !== "wrong";
  fc.assert(fc.property(terms, isSafe), { seed: 1 });
});

/** The claim that putting a term in `context` never changes what it does. */
const transparency = (name: string, context: (hole: Term) => Term): Theorem<Term> => ({
  name,
  statement: `M behaves as ${name}`,
  source: "a conjecture",
  expected: "holds",
  cases: arbitraries.typedTerms(),
  count: 300,
  show: print,
  test(term) {
    const [bare, placed] = [term, context(term)].map((each) =>
      run(each, { engine: "machine", fuel: 10_000 }),
    );
    if (bare.status === "out-of-fuel" || placed.status === "out-of-fuel")
      return { kind: "trivial" };
    return bare.value === placed.value && bare.output === placed.output
      ? { kind: "holds" }
      : { kind: "refuted", reason: `${bare.value} against ${placed.value}` };
  },
});

test("a delimiter around the whole program changes nothing", () => {
  const theorem = transparency("prompt M", (operand) => ({ kind: "prompt", operand }));
  expect(checkTheorem(theorem)).toMatchObject({ status: "holds", passed: true });
});

test("a false conjecture gets a counterexample: a handler is not transparent", () => {
  const handler: Term = { kind: "constant", value: 0 };
  const theorem = transparency("M handle _ => 0", (body) => ({
    kind: "handle",
    body,
    name: "_",
    handler,
  }));
  expect(checkTheorem(theorem)).toMatchObject({
    status: "refuted",
    counterexample: expect.stringMatching(/raise|div|mod/),
  });
});
