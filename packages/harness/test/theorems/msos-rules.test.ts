import { execute } from "@concord/core";
import {
  firstAmbiguity,
  firstDifference,
  msos,
  msosNaive,
  readFuncons,
  toFuncons,
  transitionsOf,
} from "@concord/msos";
import { sample } from "fast-check";
import { expect, test } from "vitest";
import { typedTerms } from "../../src/generators/index.ts";
import { conflict } from "../../src/verdict.ts";

const programs = (numRuns, seed) => sample(typedTerms(), { seed, numRuns });

test("every rule of msos fires on some generated program", () => {
  const fired = new Set();
  for (const term of programs(600, 1)) {
    execute(msos, term, { fuel: 2000, cover: (rule) => fired.add(rule) });
  }
  expect(msos.rules.filter((rule) => !fired.has(rule))).toEqual([]);
});

test("the search for a second derivation finds that rule 13 overlaps rule 19", () => {
  const term = readFuncons("prompt(control(lambda(k, 1)))").right;
  expect(firstAmbiguity(transitionsOf(msosNaive, term, 10))).toContain("[22 19 8] and [14 13]");
});

test("the comparison of transitions tells apart runs with the same answer", () => {
  const term = readFuncons("prompt(control(lambda(k, 1)))").right;
  const [left, right] = [msos, msosNaive].map((engine) => transitionsOf(engine, term, 10));
  expect(firstDifference(left, right)).toMatch(/^transition 2 differs/);
});

/** The slips of someone who edits a rule. Most of them make some congruence unsafe to keep. */
const edits = {
  "loses a val premise": (rule) => rule.replace(/val\(\w+\)(?=[^]*---)/, ""),
  "loses its labels": (rule) => rule.replaceAll(/-\{%?\w+ none\}->/g, "->"),
  "forgets to step": (rule) => rule.replace(/(---[^]*-> .*E\d?)'/, "$1"),
  "comes last": (rule) => `remove [${/^\[(%?[\w-]+)/m.exec(rule)[1]}]\n${rule}`,
};

test.each(Object.keys(edits))("the steppers agree when any one rule %s", (edit) => {
  const terms = programs(100, 2).map((term) => {
    const fired = new Set();
    execute(msos, term, { fuel: 60, cover: (rule) => fired.add(rule) });
    return { funcons: toFuncons(term), fired };
  });
  let compared = 0;
  for (const { name, text } of msos.ruleSet.all()) {
    if (edits[edit](text) === text) continue;
    const engine = msos.extend(edits[edit](text)).right;
    const plain = engine.plain();
    for (const { funcons } of terms.filter(({ fired }) => fired.has(name)).slice(0, 3)) {
      const [fast, reference] = [engine, plain].map((each) => transitionsOf(each, funcons, 60));
      expect(firstDifference(fast, reference), `rule ${name}`).toBeUndefined();
      // Unwatched, the refocusing stepper builds no derivations, and so takes a path of its own.
      expect(execute(engine.literal().funcons, funcons, { fuel: 60 })).toEqual(reference.outcome);
      expect(conflict(execute(engine.funcons, funcons, { fuel: 200 }), reference.outcome)).toBe(
        false,
      );
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(5);
});
