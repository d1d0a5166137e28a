import { randomInt } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defaultEngines, languageNamed, targets } from "@concord/harness";
import { allFeatures, defaultPlan, type Plan } from "@concord/harness/search";
import type { Command } from "commander";
import { BadInput, exitCodes, exitWith } from "../bad-input.ts";
import { featureList } from "../campaign/fuzz-options.ts";
import { counted } from "../campaign/render-campaign.ts";
import { capableTarget, chooseFeatures, describeFeatures } from "../choose-features.ts";
import { targetNamed } from "../external/implementation.ts";
import { testSuite } from "../external/test-suite.ts";
import { wholeNumber, withExamples } from "../options.ts";
import { complain, writeJson, writeLine } from "../terminal.ts";

interface Options extends Partial<Pick<Plan, "seed" | "features">> {
  readonly lang: string;
  readonly count: number;
  readonly out: string;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("generate")
    .description("write test programs, each with the output on which the five semantics agree")
    .requiredOption("--lang <language>", `${Object.keys(targets).join(", ")} or block`)
    .requiredOption("--out <folder>", "where to write each program, and NAME.out beside it")
    .option("--seed <n>", "fixes the programs (default: a random seed)", wholeNumber())
    .option("--count <n>", "programs to write", wholeNumber(1), 100)
    .option(
      "--features <names>",
      `what terms may use: none, or some of ${allFeatures.join(", ")} (default: all that the language has)`,
      featureList,
    )
    .option("--json", "print a line of JSON for each program");
  withExamples(
    command,
    "concord generate --lang scheme --features callcc --seed 1 --count 500 --out tests",
  ).action(generate);
}

function generate(options: Options): void {
  const { seed = randomInt(1e9), count, out } = options;
  const language = languageNamed(options.lang) === "block" ? "block" : targetNamed(options.lang);
  const extension = language === "block" ? "blk" : targets[language].extension;
  const users = language === "block" ? [] : [capableTarget(language)];
  const features = chooseFeatures(options.features, [...defaultEngines, ...users]);
  writing(out, () => mkdirSync(out, { recursive: true }));

  let written = 0;
  for (const test of testSuite({ ...defaultPlan, seed, features }, language)) {
    if (!("text" in test)) {
      complain(
        `concord: the semantics disagree on this program, so it is left out:\n${test.source}`,
      );
      exitWith(exitCodes.failure);
      continue;
    }
    const name = join(out, `${language}-${seed}-${String(++written).padStart(4, "0")}`);
    const [file, expected] = [`${name}.${extension}`, `${name}.out`];
    writing(file, () => writeFileSync(file, test.text));
    writing(expected, () => writeFileSync(expected, test.expected));
    if (options.json) writeJson({ file, expected, seed, features });
    if (written === count) break;
  }
  if (options.json) return;
  writeLine(`Wrote ${counted(written, "program")} to ${out}, from seed ${seed}.`);
  const narrowed =
    language !== "c" &&
    language !== "block" &&
    features.length < (options.features ?? allFeatures).length;
  if (narrowed) writeLine(`Features: ${describeFeatures(features)}.`);
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EEXIST" ? "it is not a folder" : (code ?? message);
    throw new BadInput(`cannot write here (${reason})`, path);
  }
}
