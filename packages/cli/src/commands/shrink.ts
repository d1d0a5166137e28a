import { writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { defaultFuel, readProgram, weakerDefinitions } from "@concord/harness";
import { examine, faultOf, shrinkSource, Witness } from "@concord/harness/search";
import type { Command } from "commander";
import { BadInput, exitCodes, exitWith, orRefuse } from "../bad-input.ts";
import { duration } from "../campaign/fuzz-options.ts";
import { interruptibly } from "../campaign/interruption.ts";
import { counted, renderAnswers } from "../campaign/render-campaign.ts";
import { StatusLine } from "../campaign/status-line.ts";
import {
  type EngineOptions,
  type SourceOptions,
  withEngines,
  withExamples,
  withFuel,
  withSources,
} from "../options.ts";
import { resultJson } from "../results.ts";
import { polled, runOptions } from "../run-options.ts";
import { selectEngines } from "../select-engines.ts";
import { type Input, onlyInput, programOf } from "../sources.ts";
import { complain, writeJson, writeLine } from "../terminal.ts";
import { withWorkerStack } from "../worker-stack.ts";

interface Options extends SourceOptions, EngineOptions {
  readonly fuel: number;
  readonly time?: number;
  readonly out?: string;
}

export function register(program: Command): void {
  const command = program
    .command("shrink")
    .description("reduce a program on which engines disagree, and print what is left");
  withFuel(withEngines(withSources(command), "the five semantics"), defaultFuel)
    .option("--time <duration>", "print the best so far after this long: 30, 10m, 2h", duration)
    .option("--out <file>", "save the result there too; the file must be new");
  withExamples(command, "concord shrink --engine machine,msos-rule34 program.sml").action(
    withWorkerStack(shrink),
  );
}

/** Standard output gets the program alone, so that it can be piped or redirected. */
async function shrink(files: string[], options: Options): Promise<void> {
  const input = onlyInput(files, options);
  const program = programOf(input, options);
  const selected = await selectEngines(options);
  const { fuel } = runOptions(options.fuel);
  const engines = [...selected, ...(options.engine ? [] : weakerDefinitions(program))].map(polled);
  const first = examine(program, engines, fuel);
  const fault = faultOf(first);
  if (!fault) {
    const agree = first.verdict === "agree";
    const results = first.results.map((result) => resultJson(result, input));
    if (options.json) writeJson({ file: input.name, verdict: first.verdict, results });
    else complain(`${input.name}: nothing to shrink: ${agree ? "the engines agree" : noVerdict}`);
    return exitWith(agree ? exitCodes.success : exitCodes.inconclusive);
  }

  const witness = new Witness(engines, first);
  const { source, shrunk } = await reduce(input, witness, options);
  const reduced = { name: input.name, text: source };
  const read = orRefuse(reduced, readProgram(source, input.language, options));
  const { results } = witness.shownBy(read) ? witness.latest : first;
  if (options.json) {
    const verdict = fault.kind === "lag" ? "inconclusive" : "disagree";
    const found = { kind: fault.kind, language: input.language, source, shrunk };
    const answers = results.map((result) => resultJson(result, reduced));
    writeJson({ file: input.name, verdict, ...found, results: answers });
  } else {
    writeLine(source);
    const sizes = `${counted(input.text.trim().length, "character")} to ${source.length}`;
    complain(`${fault.kind}, ${shrunk ? "shrunk" : "shrunk so far"} from ${sizes}`);
    for (const line of renderAnswers(results)) complain(`  ${line}`);
  }
  if (options.out !== undefined) save(options.out, source);
  exitWith(exitCodes.failure);
}

const noVerdict = "fewer than two engines finish (see --fuel)";

function reduce(
  input: Input,
  witness: Witness,
  { continuations, time = Infinity }: Options,
): Promise<{ source: string; shrunk: boolean }> {
  const status = new StatusLine();
  const deadline = performance.now() + time * 1000;
  return interruptibly(async (interrupt) => {
    let source = input.text;
    let trials = 0;
    for (source of shrinkSource(input.text, input.language, continuations, witness)) {
      status.show(`${counted(++trials, "trial")}, ${counted(source.length, "character")}`);
      // A signal is noticed only between turns of the event loop.
      await setImmediate();
      if (interrupt.aborted || performance.now() > deadline) {
        return { source: source.trim(), shrunk: false };
      }
    }
    return { source: source.trim(), shrunk: true };
  }).finally(() => status.clear());
}

function save(file: string, source: string): void {
  try {
    writeFileSync(file, `${source}\n`, { flag: "wx" });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new BadInput(code === "EEXIST" ? "it already exists" : `cannot save it (${code})`, file);
  }
}
