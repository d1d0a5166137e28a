import { describe, expect, test } from "vitest";
import { printFuncons, readFuncons } from "../src/index.ts";
import { orThrow, refusal, run } from "./run.ts";

test.each([
  'f(-3, 123456789012345678901234567890, true, "a\\n\\"b", #"c", $symbol)',
  "f((), (1, 2), [], [1, 2], [1 | 2], #SOME(_), #NONE, #{a = 1, b = 2}, @add, {})",
  "lambda('Odd name', bv('true'))",
])("%s prints as it is written", (text) => {
  expect(printFuncons(orThrow(readFuncons(text)))).toBe(text);
});

test("a term nested 20,000 deep is read, printed and run", () => {
  const text = `${"binary(@add, 1, ".repeat(20_000)}0${")".repeat(20_000)}`;
  expect(run(printFuncons(orThrow(readFuncons(text)))).value).toBe("20000");
});

test.each([
  ["apply(F, 1)", "F", /metavariable/],
  ["@add(1, 2)", "@add(1, 2)", /only a rule may call/],
  ["seq(1 2)", "2", /expected `,` or `\)`/],
  ["1 2", "2", /expected the end/],
  ['print("a)', '"', /not closed/],
  ["", "", /expected a term/],
])("%j is refused at %j", (text, at, message) => {
  expect(refusal(readFuncons, text)).toMatchObject({ at, message: expect.stringMatching(message) });
});

describe("a stuck term", () => {
  test("is the innermost one, and comes with the rules that were tried", () => {
    const text = "prompt(seq(apply(1, 2), 3))";
    const { status, message, span } = run(text);
    expect(status).toBe("wrong");
    expect(text.slice(span.start, span.end)).toBe("apply(1, 2)");
    expect(message.split("\n")).toEqual([
      "stuck at apply(1, 2): no rule applies",
      "  [9] fails at the premise E1 -> E1', where E1 is 1",
      "  [10] fails at the premise E -> E', where E is 2",
      expect.stringContaining("[11] does not match"),
      expect.stringContaining("[12] does not match"),
    ]);
  });

  test.each([
    ["let-in(x, 1, bv(y))", "[7] fails at the premise Rho(I) = V, where Rho is {x |-> 1}, I is y"],
    ["binary(@add, 1, true)", "expected an integer, found true"],
    ["promt(1)", "`promt` has no rules; did you mean `prompt`?"],
    ["prompt(1, 2)", "`prompt` takes 1 argument"],
  ])("%s is explained", (text, explanation) => {
    expect(run(text).message).toContain(explanation);
  });
});
