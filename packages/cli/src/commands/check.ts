import { positionAt } from "@concord/core";
import {
  checkProgram,
  defaultFuel,
  inferSml,
  type Language,
  leastLevel,
  type Program,
  weakerDefinitions,
} from "@concord/harness";
import type { Command } from "commander";
import { isLeft } from "fp-ts/lib/Either.js";
import { exitCodes, exitWith } from "../bad-input.ts";
import { withAgainst } from "../external/flags.ts";
import type { AgainstOptions } from "../external/implementation.ts";
import {
  type EngineOptions,
  parseLanguage,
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
import { clip } from "../table.ts";
import { colour, flush, writeJson, writeLine } from "../terminal.ts";

interface Options extends Omit<SourceOptions, "lang">, EngineOptions, Partial<AgainstOptions> {
  readonly fuel: number;
  readonly valueRestriction: boolean;
}

const codes = {
  agree: exitCodes.success,
  disagree: exitCodes.failure,
  inconclusive: exitCodes.inconclusive,
};

/** `--lang` may also name what only an external implementation takes. */
const sourceLanguage = (name: string): Language =>
  name === "c" ? "block" : name === "guile" ? "scheme" : parseLanguage(name);

const knownLanguage = (name: string): string => (sourceLanguage(name), name);

export function register(program: Command): void {
  const command = program
    .command("check")
    .description("run programs on several semantics, and compare");
  withValueRestriction(
    withFuel(withEngines(withSources(command, knownLanguage), "the five semantics"), defaultFuel),
  );
  withExamples(
    withAgainst(command),
    "concord check -e '1 + prompt (fn () => 2 * control (fn k => k (k 7)))'",
    "concord check --engine machine,msos-rule34 program.sml",
    "concord check --against racket program.sml",
  ).action(check);
}

async function check(files: string[], options: Options): Promise<void> {
  const { against, lang, ...rest } = options;
  const named = lang === undefined ? undefined : sourceLanguage(lang);
  // With `--against`, `--lang` is the implementation's language, and a file's extension still counts.
  const reading =
    against === undefined ? { ...rest, lang: named } : { ...rest, assumedLang: named };
  const selected = await selectEngines(options);
  const compare =
    against === undefined
      ? undefined
      : await (await import("../external/check-against.ts")).checkAgainst({ ...options, against });

  let first = true;
  await forEachInput(files, reading, async (input) => {
    const program = programOf(input, reading);
    const engines = options.engine ? selected : [...selected, ...weakerDefinitions(program)];
    const report = checkProgram(program, engines, runOptions(options.fuel));
    const external = await compare?.(input, program, report);
    const { verdict } = external ?? report;
    const { heading, ...facts } = staticFacts(input, program, options);
    if (options.json) {
      const results = report.results.map((result) => resultJson(result, input));
      writeJson({ file: input.name, verdict, ...facts, results, against: external?.json });
    } else {
      if (!first) writeLine();
      writeLine(colour.bold(input.name) + heading);
      for (const line of renderReport(input, report, options.fuel)) writeLine(line);
      for (const line of external?.lines ?? []) writeLine(line);
    }
    first = false;
    flush();
    exitWith(codes[verdict]);
  });
}

/** What is known without running: an SML program's type, or a block program's level. */
function staticFacts(
  input: Input,
  program: Program,
  options: Options,
): { heading: string; type?: string; level?: string } {
  if (program.language === "block") {
    const { level, reason, jump } = leastLevel(program.block);
    const place = jump?.span && positionAt(input.text, jump.span.start);
    return {
      level,
      heading: `: level ${level}, as ${reason}${place ? ` at ${place.line}:${place.column}` : ""}`,
    };
  }
  const types = program.language === "sml" ? inferSml(input.text, options) : undefined;
  if (types === undefined || isLeft(types)) return { heading: "" };
  const { type } = types.right;
  return { type, heading: ` : ${clip(type, 200)}` };
}
