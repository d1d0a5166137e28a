import { isContextualKind, nodesOf } from "@concord/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraries } from "../src/api/index.ts";

const laterKindsIn = (terms) =>
  new Set(
    fc
      .sample(terms, { seed: 1, numRuns: 200 })
      .flatMap((term) => [...nodesOf(term)].map(({ kind }) => kind).filter(isContextualKind)),
  );

test.each(["typedTerms", "untypedTerms"])("%s gives a later feature only when asked", (name) => {
  expect(laterKindsIn(arbitraries[name]())).toEqual(new Set());
  expect(laterKindsIn(arbitraries[name]({ size: 20 }))).toEqual(new Set());
  // These are the kinds that the type `Term<"wind" | "shift0">` has.
  expect(laterKindsIn(arbitraries[name]({ features: ["wind", "shift0"] }))).toEqual(
    new Set(["dynamicWind", "prompt0At", "control0At", "shift0At"]),
  );
});
