import { machine } from "@concord/abstract-machine";
import { core } from "@concord/core";
import { expect, test } from "vitest";
import { examine } from "../../src/search.ts";
import { custom, named } from "./mutants.ts";

const one = { language: "sml", term: core.constant(1) } as const;
const against = (...others) =>
  examine(one, [...named("machine", "denotational"), ...others]).verdict;
const slowBy = (steps: number) =>
  custom("slow", (term, host) => (host.step(steps), machine.run(term, host)));

test("an engine that only needs more fuel is given it", () => {
  expect(against(slowBy(50_000))).toBe("agree");
});

test("an engine that still lags is reported", () => {
  expect(against(slowBy(1e9))).toEqual({ kind: "lag", pattern: "lag slow" });
});

test("a program that no engine finishes is inconclusive", () => {
  const half = core.lambda("x", core.apply(core.variable("x"), core.variable("x")));
  const omega = { language: "sml", term: core.apply(half, half) } as const;
  expect(examine(omega, named("machine", "denotational")).verdict).toBe("inconclusive");
});

test("a pattern names the sides, and their endings only if those differ", () => {
  expect(against(custom("two", () => ({ status: "value", value: 2 })))).toEqual({
    kind: "disagreement",
    pattern: "machine,denotational | two",
  });
  expect(against(custom("raises", () => ({ status: "exception", value: 1 })))).toEqual({
    kind: "disagreement",
    pattern: "machine,denotational value | raises exception",
  });
});

test("an engine that throws has crashed", () => {
  expect(against(custom("broken", () => JSON.parse("{")))).toMatchObject({ kind: "crash" });
});
