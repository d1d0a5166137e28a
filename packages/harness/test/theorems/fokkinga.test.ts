// registry.test.ts runs the claims as they stand. These check that they are able to fail.
import { readBlock } from "@concord/block";
import { fokkinga } from "@concord/denotational";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasSuitedForm } from "../../src/theorems/fokkinga/precisely-suited.ts";
import { inSituations } from "../../src/theorems/fokkinga/situations.ts";
import { fokkingaTheorems } from "../../src/theorems/fokkinga/theorems.ts";

const { apply, constructOf, nullc, section5, section6, section7, section8 } = fokkinga;
const paper = { single: section5, multiple: section6, block: section7, unrestricted: section8 };

const everyConstruct = readBlock(`var x := 0;
  new proc p(:) = skip in new var y := 1 in new esc l = print x in
    while true do x := x + 1; p(:); if true then esc l fi od
  ni ni ni`).right;

test.each([
  ["single", "call esc-block proc-block var-block"],
  ["multiple", "call proc-block var-block"],
  ["block", "call"],
  ["unrestricted", ""],
])(
  "at level %s, the form of 9.2 is where the paper says that control cannot leave",
  (level, own) => {
    const suited = [];
    inSituations(paper[level], everyConstruct, (situation) => {
      if (hasSuitedForm(situation)) suited.push(constructOf(situation.stmt));
      return { kind: "holds" };
    });
    expect(suited.sort()).toEqual(`assign print skip ${own}`.trim().split(" ").sort());
  },
);

/** A definition whose clause for blocks is changed. */
const withBlocks = (definition, change) => ({
  ...definition,
  block(decl, stmnt) {
    const clause = definition.block(decl, stmnt);
    return { ...clause, meaning: change(clause.meaning) };
  },
});

const faults = {
  /** It is right for its language, but that does not show in its form. */
  passesContinuationInwards: {
    single: withBlocks(section7, (Ms) => (c, e, s) => Ms(c, e.hideEscapes(), s)),
  },
  goesOnAfterEscape: {
    block: withBlocks(section7, (Ms) => (c, e, s) => apply(c, Ms(nullc, e, s))),
  },
  continuesTwice: { block: withBlocks(section7, (Ms) => (c, e, s) => apply(c, Ms(c, e, s))) },
  usesContinuationsOnce: {
    block: withBlocks(section7, (Ms) => {
      const used = new WeakSet();
      return (c, e, s) => (c !== nullc && used.has(c) ? s : (used.add(c), Ms(c, e, s)));
    }),
  },
  needsAnEscape: {
    block: withBlocks(section7, (Ms) => (c, e, s) => (e === e.hideEscapes() ? s : Ms(c, e, s))),
  },
  callsReturnTwice: {
    unrestricted: {
      ...section8,
      call(actuals) {
        const clause = section8.call(actuals);
        return { ...clause, meaning: (c, e, s) => apply(c, clause.meaning(c, e, s)) };
      },
    },
  },
};

test.each([
  ["exit-states", "usesContinuationsOnce"],
  ["termination", "needsAnEscape"],
  ["one-exit", "goesOnAfterEscape"],
  ["precisely-suited", "passesContinuationInwards"],
  ["suited-exists", "callsReturnTwice"],
  ["continuation-removal", "continuesTwice"],
  ["definitions-agree", "goesOnAfterEscape"],
])("fokkinga-%s is refuted by a definition that %s", (name, fault) => {
  const theorems = fokkingaTheorems({ ...paper, ...faults[fault] });
  const theorem = theorems.find((each) => each.name === `fokkinga-${name}`);
  const cases = fc.sample(theorem.cases, { seed: 1, numRuns: 50 });
  expect(cases.some((each) => theorem.test(each).kind === "refuted")).toBe(true);
});
