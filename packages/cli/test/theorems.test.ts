import { expect, test } from "vitest";
import { concord } from "./concord.ts";

test("--json gives a line a claim, and exits 0 when each is as expected", () => {
  const run = concord(["theorems", "--json", "--count=500", "duba-harper-3.2", "shift-is-control"]);
  expect(run.json()).toMatchObject([
    { name: "duba-harper-3.2", expected: "holds", status: "holds", counterexample: null },
    { expected: "refuted", status: "refuted", counterexample: expect.stringContaining("shift") },
  ]);
  expect(run.status).toBe(0);
});

test("a search that ends too soon is a failure", () => {
  const run = concord(["theorems", "shift-is-control", "--count", "1"]);
  expect(run).toMatchObject({ status: 1, stdout: expect.stringContaining("no counterexample") });
});

test("--rules shows which theorem a rule contradicts", () => {
  const rules = ["--rules", "examples/rules/forgotten-prompt.rules"];
  const run = concord(["theorems", "--json", "kameyama-hasegawa-reset-shift", ...rules]);
  expect(run.json()).toMatchObject([{ status: "refuted", passed: false }]);
  expect(run.status).toBe(1);
});

test("an unknown name is refused before any claim is tried", () => {
  const run = concord(["theorems", "msos", "filinsky-shift"]);
  expect(run).toMatchObject({ status: 2, stdout: "" });
  expect(run.stderr).toContain("did you mean `filinski-shift`?");
});
