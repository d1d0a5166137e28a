import { inferSml } from "@concord/harness";
import type { Command } from "commander";
import { BadInput, orRefuse } from "../bad-input.ts";
import { type SourceOptions, withExamples, withSources, withValueRestriction } from "../options.ts";
import { forEachInput, programOf } from "../sources.ts";
import { colour, writeJson, writeLine } from "../terminal.ts";

interface Options extends SourceOptions {
  readonly valueRestriction: boolean;
}

const caveat = "These types hold if no capture reaches the top-level delimiter.";

export function register(program: Command): void {
  const command = program
    .command("types")
    .description("print the principal type of each top-level binding of an SML program");
  withExamples(
    withValueRestriction(withSources(command)),
    "concord types -e 'fun escape f = callcc (fn k => f (throw k))'",
    "concord types --continuations poly program.sml",
  ).action(types);
}

async function types(files: string[], options: Options): Promise<void> {
  const several = files.length + (options.eval?.length ?? 0) > 1;
  await forEachInput(files, options, (input) => {
    if (input.language !== "sml")
      throw new BadInput(`only SML has types, and this is a ${input.language} program`, input.name);
    // What `check` would refuse is refused here in the same words.
    programOf(input, options);
    const inferred = orRefuse(input, inferSml(input.text, options));
    const answerType = inferred.differentAnswer;
    if (options.json) {
      const bindings = inferred.bindings.map(({ name, type }) => ({ name, type }));
      return writeJson({ file: input.name, bindings, ...(answerType && { answerType, caveat }) });
    }
    if (several) writeLine(colour.bold(`(* ${input.name} *)`));
    for (const { text } of inferred.declarations) writeLine(text);
    if (answerType) writeLine(colour.dim(`(* The answer type is ${answerType}. ${caveat} *)`));
  });
}
