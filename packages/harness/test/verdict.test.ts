import { expect, test } from "vitest";
import { firstDifference, groupByAnswer, verdictOf } from "../src/verdict.ts";

const value = (text, output = "") => ({ status: "value", value: text, output, steps: 1 });
const ending = (status, output = "", message = "") => ({ status, message, output, steps: 2 });

test.each([
  ["equal answers", "agree", [value("1", "a"), value("1", "a")]],
  ["wrong, however it is explained", "agree", [ending("wrong", "", "x"), ending("wrong", "", "y")]],
  [
    "an unsupported engine beside two that agree",
    "agree",
    [value("1"), value("1"), ending("unsupported")],
  ],
  ["different values", "disagree", [value("1"), value("2")]],
  ["different output", "disagree", [value("1", "a"), value("1", "ab")]],
  [
    "a value and an exception that print alike",
    "disagree",
    [value("E"), { ...value("E"), status: "exception" }],
  ],
  ["a crash, even alone", "disagree", [ending("crash")]],
  [
    "unfinished output that is already different",
    "disagree",
    [value("1", "ab"), ending("out-of-fuel", "b")],
  ],
  [
    "unfinished output that is already longer",
    "disagree",
    [value("1", "a"), ending("out-of-fuel", "ab")],
  ],
  [
    "two unfinished outputs that diverge",
    "disagree",
    [ending("out-of-fuel", "ab"), ending("out-of-fuel", "ac")],
  ],
  [
    "unfinished output that may catch up",
    "inconclusive",
    [value("1", "ab"), value("1", "ab"), ending("out-of-fuel", "a")],
  ],
  ["all out of fuel alike", "inconclusive", [ending("out-of-fuel"), ending("out-of-fuel")]],
  ["one engine alone", "inconclusive", [value("1"), ending("unsupported")]],
])("%s: %s", (_case, verdict, outcomes) => {
  expect(verdictOf(outcomes)).toBe(verdict);
  expect(verdictOf(outcomes.toReversed())).toBe(verdict);
});

test("the largest group of answers comes first", () => {
  const groups = groupByAnswer([value("2"), value("1"), ending("unsupported"), value("1")]);
  expect(groups.map((group) => group.map((run) => run.value))).toEqual([["1", "1"], ["2"]]);
});

test("output differs before the value does", () => {
  expect(firstDifference(value("1", "abc"), value("2", "abd"))).toEqual({
    part: "output",
    offset: 2,
  });
  expect(firstDifference(value("[1,2]"), value("[1,3]"))).toEqual({ part: "value", offset: 3 });
});

test("runs that exit with different statuses disagree", () => {
  const [success, failure] = [value("()"), { ...value("()"), exitStatus: 1 }];
  expect(verdictOf([success, failure])).toBe("disagree");
  expect(verdictOf([failure, failure])).toBe("agree");
  expect(firstDifference(success, failure).part).toBe("status");
});
