import { freeVariables, nodesOf, sizeOf } from "@concord/core";
import { expect, test } from "vitest";
import { enumerateTerms } from "../../src/generators/index.ts";

test("terms come closed, once each, in order of size", () => {
  const terms = [...enumerateTerms({ size: 4 })];
  const sizes = terms.map(sizeOf);
  expect(sizes).toEqual(sizes.toSorted());
  expect(sizes.at(-1)).toBe(4);
  expect(new Set(terms.map((term) => JSON.stringify(term))).size).toBe(terms.length);
  expect(terms.filter((term) => freeVariables(term).size > 0)).toEqual([]);
});

const pureLambdaTerms = (typed: boolean): number[] => {
  const counts = Array(7).fill(0);
  for (const term of enumerateTerms({ size: 7, features: [], pure: true, typed })) {
    if ([...nodesOf(term)].every(({ kind }) => kind !== "constant")) counts[sizeOf(term) - 1]++;
  }
  return counts;
};

// By the recurrence T(1, m) = m and T(n, m) = T(n - 1, m + 1) + Σ T(i, m) T(n - 1 - i, m).
test("no closed λ-term is missing", () => {
  expect(pureLambdaTerms(false)).toEqual([0, 1, 2, 4, 13, 42, 139]);
});

// The only ill-typed closed term of four nodes is `fn x => x x`.
test("`typed` leaves out the ill-typed ones", () => {
  expect(pureLambdaTerms(true).slice(0, 4)).toEqual([0, 1, 2, 3]);
});
