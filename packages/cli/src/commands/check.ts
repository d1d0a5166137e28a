import { checkProgram, defaultFuel, type Program, weakerDefinitions } from "@concord/harness";
import { leastLevel, positionAt } from "@concord/language";
import type { Command } from "commander";
import { exitCodes, exitWith } from "../bad-input.ts";
import {
  type EngineOptions,
  type SourceOptions,
  withEngines,
  withExamples,
  withFuel,
  withSources,
  withValueRestriction,
} from "../options.ts";
import { renderReport } from "../render-report.ts";
import { resultJson } from "../results.ts";
import { runOptions } from "../run-options.ts";
import { selectEngines } from "../select-engines.ts";
import { forEachInput, type Input, programOf } from "../sources.ts";
import { colour, flush, writeJson, writeLine } from "../terminal.ts";

interface Options extends SourceOptions, EngineOptions {
  readonly fuel: number;
  readonly valueRestriction: boolean;
}

const codes = {
  agree: exitCodes.success,
  disagree: exitCodes.failure,
  inconclusive: exitCodes.inconclusive,
};

export function register(program: Command): void {
  const command = program
    .command("check")
    .description("run programs on several semantics, and compare");
  withValueRestriction(
    withFuel(withEngines(withSources(command), "the five semantics"), defaultFuel),
  );
  withExamples(
    command,
    "concord check -e '1 + prompt (fn () => 2 * control (fn k => k (k 7)))'",
    "concord check --engine machine,msos-rule34 program.sml",
  ).action(check);
}

async function check(files: string[], options: Options): Promise<void> {
  const selected = await selectEngines(options);
  let first = true;
  await forEachInput(files, options, (input) => {
    const program = programOf(input, options);
    const engines = options.engine ? selected : [...selected, ...weakerDefinitions(program)];
    const report = checkProgram(program, engines, runOptions(options.fuel));
    const { heading, ...facts } = staticFacts(input, program);
    if (options.json) {
      const results = report.results.map((result) => resultJson(result, input));
      writeJson({ file: input.name, verdict: report.verdict, ...facts, results });
    } else {
      if (!first) writeLine();
      writeLine(colour.bold(input.name) + heading);
      for (const line of renderReport(input, report, options.fuel)) writeLine(line);
    }
    first = false;
    flush();
    exitWith(codes[report.verdict]);
  });
}

/** What is known without running: an SML program's type, or a block program's level. */
function staticFacts(
  input: Input,
  program: Program,
): { heading: string; type?: string; level?: string } {
  if (program.language === "block") {
    const { level, reason, jump } = leastLevel(program.block);
    const place = jump?.span && positionAt(input.text, jump.span.start);
    return {
      level,
      heading: `: level ${level}, as ${reason}${place ? ` at ${place.line}:${place.column}` : ""}`,
    };
  }
  return { heading: "" };
}
