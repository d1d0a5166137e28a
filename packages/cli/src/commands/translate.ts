import { translateProgram, type TranslationTarget, translationTargets } from "@concord/harness";
import { type Command, Option } from "commander";
import { orRefuse } from "../bad-input.ts";
import { type SourceOptions, withExamples, withSources } from "../options.ts";
import { forEachInput, programOf } from "../sources.ts";
import { write, writeJson } from "../terminal.ts";

interface Options extends SourceOptions {
  readonly to: TranslationTarget;
}

export function register(program: Command): void {
  const command = program.command("translate").description("print a program in another language");
  withSources(command).addOption(
    new Option("--to <target>", "the language to print")
      .choices(translationTargets)
      .makeOptionMandatory(),
  );
  withExamples(
    command,
    "concord translate --to cps -e 'letcc k in throw k 1 end'",
    "concord translate --to racket program.sml > program.rkt",
  ).action(translate);
}

const translate = (files: string[], options: Options): Promise<void> =>
  forEachInput(files, options, (input) => {
    const { to, json } = options;
    const translation = orRefuse(input, translateProgram(programOf(input, options), to, options));
    if (json) writeJson({ file: input.name, to, ...translation });
    else write(translation.text);
  });
