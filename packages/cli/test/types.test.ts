import { expect, test } from "vitest";
import { concord } from "./concord.ts";

test("--json gives a line a program: its bindings, or its error", () => {
  const run = concord(["types", "--json", "-e", "fun id x = x; id 1", "-e", "\n not 1"]);
  const bindings = [
    { name: "id", type: "'a -> 'a" },
    { name: "it", type: "int" },
  ];
  expect(run.json()).toEqual([
    { file: "<eval>", bindings },
    { file: "<eval>", error: expect.objectContaining({ line: 2, column: 6 }) },
  ]);
  expect(run.status).toBe(2);
});

test("a program in another language is refused", () => {
  const run = concord(["types", "--lang", "racket", "-e", "1"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("only SML has types") });
});

test("the counterexamples have types only without the value restriction, and go wrong", () => {
  const files = ["examples/types/unsound-callcc.sml", "examples/types/unsound-refs.sml"];
  const errors = concord(["types", "--json", ...files]).json();
  expect(errors.map(({ error }) => /value restriction/.test(error.message))).toEqual([true, true]);
  expect(concord(["types", "--no-value-restriction", ...files]).status).toBe(0);
  const results = concord(["check", "--json", ...files])
    .json()
    .flatMap((report) => report.results);
  expect(results.map(({ status }) => status)).toEqual(Array(10).fill("wrong"));
});

test("--json carries the caveat about the answer type", () => {
  const [report] = concord(["types", "--json", "-e", "[reset (fn () => 1)]"]).json();
  expect(report).toMatchObject({ answerType: "int", caveat: expect.stringMatching(/no capture/) });
});
