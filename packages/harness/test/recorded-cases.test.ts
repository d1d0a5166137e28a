import { describe, expect, test } from "vitest";
import { recordedCases } from "../../../cases/index.js";
import substitution from "../../../examples/engines/substitution.ts";
import { checkProgram, enginesFor } from "../src/check.ts";
import { engineNamed } from "../src/engines.ts";
import { languageNamed } from "../src/program.ts";
import { coreRunner } from "../src/runner.ts";
import { programOf } from "./running.ts";

const others = [engineNamed("cps-printed"), coreRunner(substitution)];

describe.each(["sml", "rkt", "blk"])("the recorded .%s cases", (extension) => {
  test.each(recordedCases(`.${extension}`))("$name", ({ source, output }) => {
    const program = programOf(source, languageNamed(extension));
    const { verdict, results } = checkProgram(program, [...enginesFor(program), ...others]);
    for (const result of results) expect(result).toMatchObject({ status: "value", output });
    expect(verdict).toBe("agree");
  });
});
