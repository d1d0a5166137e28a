import { readFileSync } from "node:fs";
import { freeVariables } from "@concord/core";
import { printSml } from "@concord/emit";
import { readSml } from "@concord/ml";
import fc from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { expect, test } from "vitest";
import { engineNamed } from "../../src/engines.ts";
import { typedTerms, untypedTerms } from "../../src/generators/index.ts";
import { programOf } from "../running.ts";

function answerOf(term, fuel) {
  const { status, value, output } = engineNamed("machine").run({ language: "sml", term }, { fuel });
  return { status, value, output };
}

test.each([
  ["typed", typedTerms()],
  ["untyped", untypedTerms()],
])("a printed %s term reads back with the same meaning", (_, terms) => {
  const property = fc.property(terms, (term) => {
    const original = answerOf(term, 5_000);
    fc.pre(original.status !== "out-of-fuel");
    const text = printSml(term);
    expect(answerOf(programOf(text).term, 100_000), text).toEqual(original);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

/** Bound variables become numbers, in the order of their binders. */
function canonical(term, scope = new Map()) {
  const under = (name) => new Map(scope).set(name, Math.max(-1, ...scope.values()) + 1);
  switch (term.kind) {
    case "variable":
      return scope.get(term.name);
    case "constant":
      return [term.value];
    case "lambda":
    case "letcc":
      return [term.kind, canonical(term.body, under(term.parameter ?? term.name))];
    default:
      return [
        term.kind,
        canonical(term.operator ?? term.target, scope),
        canonical(term.operand, scope),
      ];
  }
}

test("on Duba and Harper's own language, print then read is the identity up to bound names", () => {
  const property = fc.property(typedTerms({ pure: true }), (term) => {
    expect(canonical(programOf(printSml(term)).term)).toEqual(canonical(term));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test("damaged text gives a closed term or an error inside the text", () => {
  const texts = ["core", "modules"].map((name) =>
    readFileSync(new URL(`programs/${name}.sml`, import.meta.url), "utf8"),
  );
  const scraps = fc.oneof(
    fc.constantFrom(...texts.flatMap((text) => text.split(/\s+/)).map((word) => ` ${word} `)),
    fc.constantFrom("", "(*", '"', "\\", "#", "'", ".", "\0", "\ud800", " letcc ", " op ", " rec "),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const damage = fc.tuple(
    fc.constantFrom(...texts),
    fc.noBias(fc.nat()),
    fc.nat(8),
    scraps,
    fc.boolean(),
  );
  const property = fc.property(damage, ([original, place, length, scrap, truncate]) => {
    const at = place % original.length;
    const text = original.slice(0, at) + scrap + (truncate ? "" : original.slice(at + length));
    const read = readSml(text);
    if (!isLeft(read)) return void expect(freeVariables(read.right).size).toBe(0);
    const { start, end } = read.left.span;
    expect(0 <= start && start <= end && end <= text.length + 1).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 250 });
});
