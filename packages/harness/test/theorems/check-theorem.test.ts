import fc from "fast-check";
import { expect, test } from "vitest";
import { checkTheorem, type Theorem } from "../../src/search.ts";

const claim = (test: Theorem<number>["test"], expected: Theorem["expected"] = "holds") => ({
  name: "claim",
  statement: "",
  source: "",
  expected,
  cases: fc.noBias(fc.nat(100_000)),
  test,
  show: String,
});

const below500: Theorem<number>["test"] = (n) =>
  n < 500 ? { kind: "holds" } : { kind: "refuted", reason: `${n} is too large` };

test("a counterexample is shrunk, and comes with its own reason", () => {
  const report = checkTheorem(claim(below500));
  expect(report).toMatchObject({ status: "refuted", counterexample: "500", passed: false });
  expect(report.reason).toBe("500 is too large");
  expect(report.cases).toBeLessThan(5);
  expect(checkTheorem(claim(below500, "refuted")).passed).toBe(true);
});

test("a search that finds nothing fails", () => {
  const report = checkTheorem(
    claim(() => ({ kind: "holds" }), "refuted"),
    { count: 30 },
  );
  expect(report).toMatchObject({ status: "holds", cases: 30, counterexample: null, passed: false });
});

test("too few non-trivial cases is a failure", () => {
  const oneIn = (n: number) => claim((k) => ({ kind: k % n === 0 ? "holds" : "trivial" }));
  expect(checkTheorem(oneIn(500))).toMatchObject({ status: "holds", passed: false });
  expect(checkTheorem(oneIn(5))).toMatchObject({ status: "holds", passed: true });
});

test("the seed decides the cases", () => {
  const casesOf = (seed: number) => {
    const seen: number[] = [];
    checkTheorem(
      claim((n) => (seen.push(n), { kind: "holds" })),
      { seed, count: 10 },
    );
    return seen;
  };
  expect(casesOf(3)).toEqual(casesOf(3));
  expect(casesOf(3)).not.toEqual(casesOf(4));
});

test("a test that throws refutes nothing", () => {
  const broken = claim(() => {
    throw new TypeError("oops");
  }, "refuted");
  expect(() => checkTheorem(broken)).toThrow(/the test of claim threw TypeError: oops on \d+/);
});
