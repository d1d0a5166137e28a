// The compiled match against the definition of matching: try each rule in turn.
import { sizeOf } from "@concord/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { endingOf, programOf } from "../running.ts";

// datatype t = A | B | N of int | P of t * t | R of t ref. A tree is `[constructor, ...parts]`.
const trees = (leaves) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.tuple(fc.constant("P"), tie("tree"), tie("tree")),
      fc.tuple(fc.constant("R"), tie("tree")),
    ),
  })).tree;

const data = [["A"], ["B"], ["N 0"], ["N 1"]];
const values = trees(fc.constantFrom(...data));
const patterns = trees(fc.constantFrom(["_"], ["x"], ["y"], ["|", ["A"], ["N 1"]], ...data));

function spell([head, ...parts]) {
  const [a, b] = parts.map(spell);
  return (
    { P: `P (${a},${b})`, R: `R (ref ${a?.includes(" ") ? `(${a})` : a})`, "|": `(${a} | ${b})` }[
      head
    ] ?? head
  );
}

/** Later occurrences of a variable become wildcards. */
function linear([head, ...parts], seen = new Set()) {
  if (!/^[xy]$/.test(head)) return [head, ...parts.map((part) => linear(part, seen))];
  return seen.has(head) ? ["_"] : (seen.add(head), [head]);
}

function matches([head, ...parts], value, bound) {
  if (/^[_xy]$/.test(head)) return Boolean((bound[head] = value));
  if (head === "|") return parts.some((part) => matches(part, value, bound));
  return head === value[0] && parts.every((part, at) => matches(part, value[at + 1], bound));
}

test("a match takes the first rule that fits, with the right bindings", () => {
  const rules = fc.array(
    patterns.map((pattern) => linear(pattern)),
    { minLength: 1, maxLength: 8 },
  );
  const property = fc.property(rules, fc.array(values, { minLength: 8 }), (rules, subjects) => {
    const expected = subjects.map((subject) => {
      for (const [index, rule] of rules.entries()) {
        const bound = { x: ["A"], y: ["B"] };
        if (matches(rule, subject, bound))
          return `SOME (${index},${spell(bound.x)},${spell(bound.y)})`;
      }
      return "NONE";
    });
    const source = `datatype t = A | B | N of int | P of t * t | R of t ref val x = A val y = B
      val f = fn ${rules.map((rule, index) => `${spell(rule)} => (${index}, x, y)`).join(" | ")};
      map (fn v => SOME (f v) handle Match => NONE) [${subjects.map(spell)}]`;
    expect(endingOf("machine", source)).toBe(`[${expected}]`);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a match whose decision tree is exponential compiles to linear size", () => {
  const row = (n, i) => Array.from({ length: 2 * n }, (_, at) => (at >> 1 === i ? "true" : "_"));
  const rows = (n) => Array.from({ length: n }, (_, i) => `(${row(n, i)}) => ${i}`).join(" | ");
  const size = (n) => sizeOf(programOf(`fn ${rows(n)}`).term);
  expect(size(40)).toBeLessThan(2.2 * size(20));

  const alternatives = (n) => sizeOf(programOf(`fn (${Array(n).fill("(0 | 1)")}) => 1`).term);
  expect(alternatives(40)).toBeLessThan(2.2 * alternatives(20));
});
