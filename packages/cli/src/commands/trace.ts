import { positionsIn } from "@concord/core";
import { defaultFuel, traceProgram, usualEngine } from "@concord/harness";
import { type Command, Option } from "commander";
import { exitWith } from "../bad-input.ts";
import {
  type EngineOptions,
  type SourceOptions,
  wholeNumber,
  withEngines,
  withExamples,
  withFuel,
  withSources,
} from "../options.ts";
import { exitCodeOf } from "../results.ts";
import { runOptions } from "../run-options.ts";
import { selectOneEngine } from "../select-engines.ts";
import { onlyInput, programOf } from "../sources.ts";
import { writeLine } from "../terminal.ts";
import { jsonFormat } from "../trace/json.ts";
import { latexFormat } from "../trace/latex.ts";
import { textFormat } from "../trace/text.ts";
import { withWorkerStack } from "../worker-stack.ts";

const formats = { text: textFormat, json: jsonFormat, latex: latexFormat };

interface Options extends SourceOptions, EngineOptions {
  readonly fuel: number;
  readonly format: keyof typeof formats;
  readonly only?: "control";
  readonly from: number;
  readonly count: number;
  readonly derivation?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("trace")
    .description("print the steps of a run, with their rule names");
  withEngines(withSources(command), "machine; escape for .blk; msos for .fct")
    .addOption(
      new Option("--format <format>", "how to print").choices(Object.keys(formats)).default("text"),
    )
    .addOption(
      new Option("--only <steps>", "keep captures, resumptions, raises and escapes").choices([
        "control",
      ]),
    )
    .option("--derivation", "show the derivation tree of each MSOS step")
    .option("--from <step>", "start at this step", wholeNumber(1), 1)
    .option("--count <steps>", "show at most this many steps; 0 is no bound", wholeNumber(), 1000);
  withExamples(
    withFuel(command, defaultFuel),
    "concord trace --engine msos --derivation -e '1 + callcc (fn k => 2 * throw k 3)'",
    "concord trace --only control --format latex program.sml > trace.tex",
  ).action(withWorkerStack(trace));
}

async function trace(files: string[], options: Options): Promise<void> {
  const input = onlyInput(files, options);
  const engine = await selectOneEngine(options, usualEngine(input.language, "machine"));
  const program = programOf(input, options);
  const format = formats[options.json ? "json" : options.format];
  const emit = (lines: readonly string[]): void => lines.forEach((line) => writeLine(line));
  const positionAt = positionsIn(input.text);

  emit(format.begin(`${input.name} on ${engine.name}`));
  const end = traceProgram(
    engine,
    program,
    {
      from: options.from,
      count: options.count || Infinity,
      onlyControl: options.only === "control",
    },
    {
      step(step) {
        const shown = options.derivation ? step : { ...step, derivation: undefined };
        emit(format.step(shown, step.span && positionAt(step.span.start)));
      },
      output: (text) => emit(format.output(text)),
    },
    runOptions(options.fuel),
  );
  emit(format.end(end));
  if ("result" in end) exitWith(exitCodeOf(end.result));
}
