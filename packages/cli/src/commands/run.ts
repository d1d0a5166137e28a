import { outOfSteps, renderDiagnostic, unit } from "@concord/core";
import { notationOf, type Program, type Result, usualEngine } from "@concord/harness";
import type { Command } from "commander";
import { exitWith } from "../bad-input.ts";
import {
  type EngineOptions,
  type SourceOptions,
  withEngines,
  withExamples,
  withFuel,
  withSources,
  withValueRestriction,
} from "../options.ts";
import { describeEnding, exitCodeOf, fuelHint, resultJson } from "../results.ts";
import { runOptions } from "../run-options.ts";
import { selectOneEngine } from "../select-engines.ts";
import { type Input, onlyInput, programOf } from "../sources.ts";
import { complain, write, writeJson, writeLine } from "../terminal.ts";
import { withWorkerStack } from "../worker-stack.ts";

interface Options extends SourceOptions, EngineOptions {
  readonly fuel: number;
}

export function register(program: Command): void {
  const command = program.command("run").description("run a program on one engine");
  withValueRestriction(
    withFuel(withEngines(withSources(command), "cps; escape for .blk; msos for .fct"), 0),
  );
  withExamples(command, "concord run --engine machine program.rkt").action(withWorkerStack(run));
}

async function run(files: string[], options: Options): Promise<void> {
  const input = onlyInput(files, options);
  const engine = await selectOneEngine(options, usualEngine(input.language));
  const program = programOf(input, options);

  let lineIsOpen = false;
  const stream = (text: string): void => {
    if (text !== "") lineIsOpen = !text.endsWith("\n");
    write(text);
  };
  const result = engine.run(program, {
    ...runOptions(options.fuel),
    write: options.json ? undefined : stream,
  });

  exitWith(exitCodeOf(result));
  if (options.json) writeJson({ file: input.name, ...resultJson(result, input) });
  else if (result.status !== "value")
    complain((lineIsOpen ? "\n" : "") + failure(input, result, options.fuel));
  else if (showsValue(program, result)) writeLine((lineIsOpen ? "\n" : "") + result.value);
}

/** A Racket module has printed its own results already. */
const showsValue = ({ language }: Program, { value }: Result): boolean =>
  language !== "racket" && value !== notationOf(language)(unit);

function failure(input: Input, result: Result, fuel: number): string {
  const [message = "", ...more] = describeEnding(result).split("\n");
  const first = result.span
    ? renderDiagnostic(input, { span: result.span, message })
    : `${input.name}: ${message}`;
  return [first, ...more, ...(result.message === outOfSteps ? [fuelHint(fuel)] : [])].join("\n");
}
