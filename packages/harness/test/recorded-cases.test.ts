import { describe, expect, test } from "vitest";
import { recordedCases } from "../../../cases/index.js";
import substitution from "../../../examples/engines/substitution.ts";
import { checkProgram, enginesFor } from "../src/check.ts";
import { engineNamed } from "../src/engines.ts";
import { languageNamed } from "../src/program.ts";
import { coreRunner } from "../src/runner.ts";
import { programOf } from "./running.ts";

const others = [engineNamed("cps-printed"), coreRunner(substitution)];

/** Its record comes from 64-bit wrap-around: see cases/README.md. */
const endless = "block-unrestricted-0.blk";

describe.each(["sml", "rkt", "scm", "blk"])("the recorded .%s cases", (extension) => {
  const cases = recordedCases(`.${extension}`).filter(({ name }) => name !== endless);

  test.each(cases)("$name", ({ source, output }) => {
    const program = programOf(source, languageNamed(extension));
    const { verdict, results } = checkProgram(program, [...enginesFor(program), ...others]);
    for (const result of results) expect(result).toMatchObject({ status: "value", output });
    expect(verdict).toBe("agree");
  });
});

describe(endless, () => {
  const { source, output } = recordedCases(endless)[0];

  test("is endless with exact integers, since its loop `while x < 5` only lowers x", () => {
    const { verdict, results } = checkProgram(programOf(source, "block"), undefined, {
      fuel: 5000,
    });
    for (const result of results)
      expect(result).toMatchObject({ status: "out-of-fuel", output: "9\n~1\n" });
    expect(verdict).toBe("inconclusive");
  });

  test("gives its recorded output once that loop's arithmetic wraps at 64 bits", () => {
    const wrap = (text) => `(${text} + ${2n ** 63n}) mod ${2n ** 64n} - ${2n ** 63n}`;
    const wrapping = source.replace(/\(x - \(5 \+ c\)\)|\(c \+ \(c \+ c\)\)/g, wrap);
    for (const result of checkProgram(programOf(wrapping, "block")).results)
      expect(result).toMatchObject({ status: "value", output });
  });
});
