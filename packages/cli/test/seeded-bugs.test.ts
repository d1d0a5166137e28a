import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { withBug } from "../../../bench/bugs/bug.ts";
import { buildWith } from "../../../bench/bugs/build.ts";
import { bugs } from "../../../bench/bugs/catalogue.ts";
import { fuzzing } from "../../../bench/bugs/hunts.ts";
import { tables } from "../../../bench/bugs/tables.ts";
import { inRepository } from "../../../bench/measure.ts";

test.each(bugs)("the seeded bug $name applies exactly once, and changes the code", (bug) => {
  const source = readFileSync(inRepository(bug.file), "utf8");
  const compiled = (text) => transformSync(text, { loader: "ts", minifyWhitespace: true }).code;
  expect(compiled(withBug(bug, source))).not.toBe(compiled(source));
});

test("no two bugs share a name", () => {
  expect(new Set(bugs.map(({ name }) => name)).size).toBe(bugs.length);
});

describe("a patch", () => {
  const bug = { name: "swap", file: "f.ts", correct: "join(a, b)", mistaken: "join($&, a)" };

  test("survives reformatting, and is inserted as it is written", () => {
    expect(withBug(bug, "x = join(\n  a,\n  b,\n);")).toBe("x = join($&, a);");
  });

  test("names its bug when the snippet is gone, or is there twice", () => {
    expect(() => withBug(bug, "join(a, c)")).toThrow(/swap no longer applies.* 0 times/);
    expect(() => withBug(bug, "join(a, b) + join(a,b)")).toThrow(/swap no longer.* 2 times/);
  });
});

test("a hunt finds a program that fails with the bug, and passes without", async () => {
  const patched = await buildWith(bugs.find(({ name }) => name === "msos-dynamic-scope"));
  const caught = fuzzing.search(patched, 1);
  expect(caught.passesOn(patched)).toBe(false);
  expect(caught.passesOn(await buildWith(undefined))).toBe(true);
});

test("a miss counts against the median and the worst", () => {
  const caught = (n) => ({ programs: 10 * n, seconds: n, nodes: 2 * n });
  const text = tables([{ bug: bugs[0], catches: [caught(3), undefined, caught(1)] }]);
  expect(text).toMatch(/found in 2 of 3 hunts/);
  expect(text).toMatch(/Median +\| 30 +\| 3 +\| 6 /);
  expect(text).toMatch(/Worst +\| missed/);
});
