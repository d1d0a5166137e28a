import { expect, test } from "vitest";
import { checkTheorem, defaultCount, theorems } from "../../src/search.ts";

const all = theorems();

test("no two claims share a name", () => {
  expect(new Set(all.map(({ name }) => name)).size).toBe(all.length);
});

// A search keeps its whole budget, since it stops at the first counterexample.
test.each(all)("$name: $expected", (theorem) => {
  const { expected, count = defaultCount } = theorem;
  const quick = Math.min(count, Math.max(200, Math.ceil(count / 10)));
  const report = checkTheorem(theorem, { count: expected === "holds" ? quick : count });
  expect(report, JSON.stringify(report, null, 2)).toMatchObject({ status: expected, passed: true });
});
