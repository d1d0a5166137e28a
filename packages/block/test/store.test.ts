import { primitives, unit, Wrong } from "@concord/core";
import { expect, test } from "vitest";

const { allocate, emptyStore, fetch, update } = primitives;

test("a store is a value: an update leaves every other version as it was", () => {
  const empty = emptyStore.apply(unit);
  const [location, first] = allocate.apply(empty, 1).fields;
  const second = update.apply(first, location, 2);
  const third = update.apply(second, location, 3);
  const branch = update.apply(first, location, 4);
  const versions = [third, first, branch, second, third];
  expect(versions.map((store) => fetch.apply(store, location))).toEqual([3, 1, 4, 2, 3]);
  expect(() => fetch.apply(empty, location)).toThrow(Wrong);
});
