import { type Diagnostic, placeDiagnostic, positionAt, renderDiagnostic } from "@concord/core";
import {
  inferSml,
  type Language,
  leastLevel,
  type Program,
  type Result,
  weakerDefinitions,
} from "@concord/harness";
import type { Command } from "commander";
import { isLeft } from "fp-ts/lib/Either.js";
import { exitCodes, exitWith } from "../bad-input.ts";
import { Checker } from "../check/checker.ts";
import type { TimedResult } from "../check/protocol.ts";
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
import { isPlugIn, readRuleFile, selectEngines } from "../select-engines.ts";
import { forEachInput, type Input, programOf } from "../sources.ts";
import { clip } from "../table.ts";
import { colour, flush, writeJson, writeLine } from "../terminal.ts";
import { withWorkerStack } from "../worker-stack.ts";

interface Options extends Omit<SourceOptions, "lang">, EngineOptions, Partial<AgainstOptions> {
  readonly fuel?: number;
  readonly times?: boolean;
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
    withFuel(withEngines(withSources(command, knownLanguage), "the five semantics")),
  ).option("--times", "show how long each engine took");
  withExamples(
    withAgainst(command),
    "concord check -e '1 + prompt (fn () => 2 * control (fn k => k (k 7)))'",
    "concord check --engine machine,msos-rule34 program.sml",
    "concord check --against racket program.sml",
  ).action(withWorkerStack(check));
}

async function check(files: string[], options: Options): Promise<void> {
  const { against, lang, ...rest } = options;
  const named = lang === undefined ? undefined : sourceLanguage(lang);
  // With `--against`, `--lang` is the implementation's language, and a file's extension still counts.
  const reading =
    against === undefined ? { ...rest, lang: named } : { ...rest, assumedLang: named };
  const selected = await selectEngines(options);
  const plugIns = selected.filter((_, at) => isPlugIn(options.engine?.[at] ?? ""));
  const ruleTexts = (options.rules ?? []).map((path) => readRuleFile(path).text);
  const compare =
    against === undefined
      ? undefined
      : await (await import("../external/check-against.ts")).checkAgainst({ ...options, against });

  const secondsOf = options.times
    ? (result: Result) => Number((result as TimedResult).seconds.toFixed(3))
    : undefined;

  let first = true;
  await forEachInput(files, reading, async (input) => {
    const program = programOf(input, reading);
    const engines = options.engine ? selected : [...selected, ...weakerDefinitions(program)];
    const checker = new Checker(
      { input, continuations: options.continuations, ruleTexts },
      program,
      plugIns,
    );
    const report = await checker.check(engines, options.fuel === 0 ? Infinity : options.fuel);
    const external = await compare?.(input, program, report);
    const { verdict } = external ?? report;
    const { heading, typeError, ...facts } = staticFacts(input, program, options);
    if (options.json) {
      const results = report.results.map((result) => ({
        ...resultJson(result, input),
        seconds: secondsOf?.(result),
      }));
      const placed = typeError && placeDiagnostic(input.text, typeError);
      writeJson({
        file: input.name,
        verdict,
        ...facts,
        typeError: placed,
        results,
        against: external?.json,
      });
    } else {
      if (!first) writeLine();
      writeLine(colour.bold(input.name) + heading);
      if (typeError)
        writeLine(
          renderDiagnostic(input, { ...typeError, message: `type error: ${typeError.message}` }),
        );
      for (const line of renderReport(input, report, secondsOf)) writeLine(line);
      for (const line of external?.lines ?? []) writeLine(line);
    }
    first = false;
    flush();
    exitWith(codes[verdict]);
  });
}

/** What is known without running: an SML program's type or type error, or a block program's level. */
function staticFacts(
  input: Input,
  program: Program,
  options: Options,
): { heading: string; type?: string; typeError?: Diagnostic; level?: string } {
  if (program.language === "block") {
    const { level, reason, jump } = leastLevel(program.block);
    const place = jump?.span && positionAt(input.text, jump.span.start);
    return {
      level,
      heading: `: level ${level}, as ${reason}${place ? ` at ${place.line}:${place.column}` : ""}`,
    };
  }
  const types = program.language === "sml" ? inferSml(input.text, options) : undefined;
  if (types === undefined) return { heading: "" };
  if (isLeft(types)) return { heading: " has no type, and runs untyped", typeError: types.left };
  const { type } = types.right;
  return { type, heading: ` : ${clip(type, 200)}` };
}
