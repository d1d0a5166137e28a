import { existsSync } from "node:fs";
import { escapeText } from "@concord/core";
import { printSml } from "@concord/harness";
import {
  allFeatures,
  closePair,
  type EquivReport,
  type Feature,
  searchContexts,
} from "@concord/harness/search";
import type { Command } from "commander";
import { isLeft } from "fp-ts/lib/Either.js";
import { BadInput, BadSource, exitCodes, exitWith } from "../bad-input.ts";
import { featureList } from "../campaign/fuzz-options.ts";
import { counted } from "../campaign/render-campaign.ts";
import { chooseFeatures, describeFeatures } from "../choose-features.ts";
import {
  type EngineOptions,
  type SourceOptions,
  wholeNumber,
  withEngines,
  withExamples,
  withSources,
} from "../options.ts";
import { describeEnding, resultJson } from "../results.ts";
import { polled } from "../run-options.ts";
import { selectOneEngine } from "../select-engines.ts";
import { type Input, inputsOf } from "../sources.ts";
import { clip, grouped, tabulate } from "../table.ts";
import { colour, writeJson, writeLine } from "../terminal.ts";
import { withWorkerStack } from "../worker-stack.ts";

interface Options extends SourceOptions, EngineOptions {
  readonly seed: number;
  readonly count: number;
  readonly fuel: number;
  readonly features?: readonly Feature[];
}

export function register(program: Command): void {
  const command = program
    .command("equiv")
    .description("search for a context that tells two SML terms apart");
  withEngines(withSources(command), "machine")
    .option("--seed <n>", "fixes the contexts", wholeNumber(), 1)
    .option("--count <n>", "contexts to try", wholeNumber(1), 20_000)
    .option("--fuel <steps>", "bound the steps of each run", wholeNumber(1), 10_000)
    .option(
      "--features <names>",
      `what contexts may use: none, or some of ${allFeatures.join(", ")} (default: all that the engine has)`,
      featureList,
    );
  withExamples(
    command,
    "concord equiv 'shift (fn k => k (f ()))' 'f ()'",
    "concord equiv --features refs,exceptions a.sml b.sml",
  ).action(withWorkerStack(equiv));
}

/** An argument is a term, unless it is a file or is spelled like one. */
function twoInputs(args: readonly string[], options: Options): [Input, Input] {
  const isFile = (arg: string): boolean =>
    arg === "-" || /^[^\s()]+\.(sml|ml)$/i.test(arg) || existsSync(arg);
  const given = [
    ...args.map((arg) => (isFile(arg) ? { files: [arg], eval: [] } : { files: [], eval: [arg] })),
    ...(options.eval ?? []).map((text) => ({ files: [], eval: [text] })),
  ];
  if (given.length !== 2) throw new BadInput("give two terms, or two files");
  const inputs = given.map((each) => inputsOf(each.files, { ...options, eval: each.eval })[0]!());
  const foreign = inputs.find(({ language }) => language !== "sml");
  if (foreign) throw new BadInput("equiv compares SML terms only", foreign.name);
  return inputs as [Input, Input];
}

async function equiv(args: string[], options: Options): Promise<void> {
  const inputs = twoInputs(args, options);
  const engine = polled(await selectOneEngine(options, "machine"));
  const features = chooseFeatures(options.features, [engine]);
  const pair = closePair([inputs[0].text, inputs[1].text], options);
  if (isLeft(pair)) throw new BadSource(inputs[pair.left.text]!, pair.left.diagnostic);

  const { variables } = pair.right;
  const report = searchContexts(pair.right, { ...options, engine, features });
  const { distinction, contexts, unfinished, typed } = report;
  const context = distinction && printSml(distinction.context, options);
  const undecided = distinction !== undefined || unfinished === contexts;
  const verdict = distinction?.certain
    ? "different"
    : undecided
      ? "inconclusive"
      : "not-distinguished";
  exitWith(
    {
      different: exitCodes.failure,
      inconclusive: exitCodes.inconclusive,
      "not-distinguished": exitCodes.success,
    }[verdict],
  );

  if (options.json) {
    const results = distinction?.results.map((result) => resultJson(result));
    return writeJson({
      verdict,
      seed: options.seed,
      features,
      contexts,
      unfinished,
      typed,
      variables,
      context,
      results,
    });
  }
  if (variables.length > 0)
    writeLine(`HOLE stands for ${variables.map((name) => `fn ${name} => `).join("")}each term.`);
  if (features.length < (options.features ?? allFeatures).length)
    writeLine(`Contexts have the features of ${engine.name}: ${describeFeatures(features)}.`);
  if (!typed) writeLine("The terms have no common type, so ill-typed contexts count too.");
  for (const line of conclusion(report, context)) writeLine(line);
}

function conclusion({ distinction, contexts, unfinished }: EquivReport, context = ""): string[] {
  if (distinction === undefined) {
    const aside =
      unfinished > 0 ? ` In ${grouped(unfinished)} of them, a term did not finish.` : "";
    return [
      `No difference in ${counted(contexts, "context")}.${aside} This is not a proof of equivalence.`,
    ];
  }
  const rows = distinction.results.map((result, index) => [
    index === 0 ? "first:" : "second:",
    clip(describeEnding(result), 80),
    result.output && `after printing "${clip(escapeText(result.output), 40)}"`,
  ]);
  return [
    distinction.certain
      ? `${colour.red("different")}: this context tells them apart`
      : `${colour.yellow("inconclusive")}: in this context only one finishes, which is a difference if the other is endless`,
    ...[...context.split("\n"), ...tabulate(rows)].map((line) => `  ${line}`),
  ];
}
