import { execute } from "@concord/core";
import { readSml } from "@concord/ml";
import { expect, test } from "vitest";
import { recordedCases } from "../../../cases/index.js";
import { msos, msosRule34, printFuncons, toFuncons } from "../src/index.ts";
import { example, orThrow, run } from "./run.ts";

const read = (source) => orThrow(readSml(source, {}));

test("every recorded SML case prints its output, also by way of a .fct file", () => {
  const cases = recordedCases(".sml");
  expect(cases.length).toBeGreaterThan(100);
  for (const { name, source, output } of cases) {
    expect(run(printFuncons(toFuncons(read(source)))).output, name).toBe(output);
  }
});

// The first answer is Racket's, and the second is that of rule 34 encoded with Racket's `control`.
test.each([
  ["raise-in-callcc", "value 1", "exception E"],
  ["stale-handler", "exception E", "value 2"],
  ["control-after-throw", "value 21", "value 11"],
])("%s gives %s, and by rule 34 %s", (name, ...answers) => {
  const term = read(example(`rule34/${name}.sml`));
  const outcomes = [msos, msosRule34].map((engine) => execute(engine, term));
  expect(outcomes.map(({ status, value }) => `${status} ${value}`)).toEqual(answers);
});
