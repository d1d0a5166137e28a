// What allocates by its argument stops at a limit, alike on every engine.
import { LimitReached, limits, reservedBytes } from "@concord/core";
import { describe, expect, test } from "vitest";
import { defaultEngines, readProgram } from "../src/index.ts";

const doubled = {
  sml: "fun doubled (s, 0) = s | doubled (s, n) = doubled (s ^ s, n - 1);",
  racket: "(define (doubled s n) (if (= n 0) s (doubled (string-append s s) (- n 1))))",
};

function messages(language, text, poll?) {
  const program = readProgram(`${doubled[language]}\n${text}`, language).right;
  const results = defaultEngines.map((engine) => engine.run(program, { fuel: 1e6, poll }));
  return [...new Set(results.map(({ status, message }) => `${status}: ${message}`))];
}

const tooMany = limits.elements + 1;

test.each([
  ["sml", `explode (doubled ("a", 24))`],
  ["sml", `Array.array (${tooMany}, 0)`],
  ["sml", `List.tabulate (${tooMany}, fn i => i)`],
  ["sml", `StringCvt.padLeft #" " ${tooMany} ""`],
  ["racket", `(string->list (doubled "a" 24))`],
  ["racket", `(make-vector ${tooMany})`],
  ["racket", `(make-string (expt 10 30))`],
  ["racket", `(build-list ${tooMany} add1)`],
  ["racket", `(range ${tooMany})`],
])("%s: %s makes too many elements", (language, text) => {
  expect(messages(language, text)).toEqual([
    `out-of-fuel: a list or vector may be made with at most ${limits.elements} elements`,
  ]);
});

describe("a primitive asks for memory before it takes it", () => {
  // None of these runs has enough steps for a poll that steps bring about.
  function poll() {
    if (reservedBytes() >= 2 ** 22) throw new LimitReached("no room");
  }

  test.each([
    ["sml", `null (explode (doubled ("a", 16)))`],
    ["sml", `size (doubled ("a", 22))`],
    ["sml", `doubled ("a", 22) = doubled ("a", 22)`],
    ["sml", `doubled ("a", 22) < "b"`],
    ["sml", `doubled ("a", 22)`],
    ["racket", `(string? (string-upcase (doubled "a" 22)))`],
    ["racket", `(equal? (doubled "a" 22) (doubled "a" 22))`],
    ["racket", `(write (doubled "a" 22))`],
  ])("%s: %s", (language, text) => {
    expect(messages(language, text, poll)).toEqual(["out-of-fuel: no room"]);
  });
});

test("long text is escaped as short text is", () => {
  const [{ value }] = defaultEngines
    .slice(-1)
    .map((engine) => engine.run(readProgram(`${doubled.sml} doubled ("a\\n", 13)`, "sml").right));
  expect(value).toBe(`"${"a\\n".repeat(2 ** 13)}"`);
});
