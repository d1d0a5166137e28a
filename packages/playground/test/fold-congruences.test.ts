import { expect, test } from "vitest";
import { foldCongruences } from "../src/steps/fold-congruences.ts";

/** From the axiom down to the root. */
const chainOf = (rules) =>
  rules
    .split(" ")
    .reduce((premises, rule) => [{ rule, from: "", label: "", to: "", premises }], [])[0];

const rulesOf = ({ rule, label, premises }) => [...premises.flatMap(rulesOf), label || rule];

test("folds long chains of congruences, names their rules, and keeps the working ones", () => {
  const folded = foldCongruences(chainOf("20 a b c d 23 e f g"), ["20", "23"]);
  expect(rulesOf(folded)).toEqual(["20", "a", "b, c, d", "23", "e", "f", "g"]);
});
