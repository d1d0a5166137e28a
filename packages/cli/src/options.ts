// The arguments and flags that several commands share.
import type { Discipline } from "@concord/core";
import { type Language, languageNamed, languages } from "@concord/harness";
import { type Command, InvalidArgumentError, Option } from "commander";

/** A parser for flags such as `--count`. It takes `100000`, `100_000` and `1e5`. */
export const wholeNumber =
  (least = 0) =>
  (text: string): number => {
    const number = /^\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : NaN;
    if (Number.isSafeInteger(number) && number >= least) return number;
    throw new InvalidArgumentError(`Expected a whole number, at least ${least}.`);
  };

/** A parser for flags that take a comma-separated list, and may be repeated. */
export function commaList(text: string, earlier: readonly string[] = []): string[] {
  const items = text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
  if (items.length === 0) throw new InvalidArgumentError("Expected at least one name.");
  return [...new Set([...earlier, ...items])];
}

const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export function parseLanguage(name: string): Language {
  const named = languageNamed(name);
  if (named === undefined)
    throw new InvalidArgumentError(`Expected one of ${languages.join(", ")}.`);
  return named;
}

export interface SourceOptions {
  readonly eval?: readonly string[];
  readonly lang?: Language;
  /** The language of an input that has no extension. */
  readonly assumedLang?: Language;
  readonly continuations: Discipline;
  readonly json?: boolean;
}

export const withContinuations = (command: Command): Command =>
  command.addOption(
    new Option("--continuations <discipline>", "how SML's continuations are typed and used")
      .choices(["cont", "void", "poly"])
      .default("cont"),
  );

/** Files, `-e`, `--lang`, `--continuations` and `--json`. The action gets `(files, options)`. */
export const withSources = (
  command: Command,
  language: (name: string) => string = parseLanguage,
): Command =>
  withContinuations(command)
    .argument("[files...]", "programs to read; - is standard input")
    .option("-e, --eval <text>", "a program given in place of a file", repeated)
    .option(
      "--lang <language>",
      `${languages.join(", ")} (default: by extension, or else sml)`,
      language,
    )
    .option("--json", "print JSON Lines, and nothing else");

/** Plain data, so that a worker can load the same engines. */
export interface EngineOptions {
  readonly engine?: readonly string[];
  readonly rules?: readonly string[];
}

export const withEngines = (command: Command, byDefault: string): Command =>
  command
    .option(
      "--engine <names>",
      `engines, or paths of your own, separated by commas (default: ${byDefault})`,
      commaList,
    )
    .option(
      "--rules <file>",
      "MSOS rules that add to, or replace, those of the msos engines",
      repeated,
    );

export const withFuel = (command: Command, byDefault?: number): Command =>
  command.option(
    "--fuel <steps>",
    `bound the steps of each run; 0 is no bound${byDefault === undefined ? " (default: what the program needs, if the fastest engine finishes it in seconds)" : ""}`,
    wholeNumber(),
    byDefault,
  );

export const withValueRestriction = (command: Command): Command =>
  command.option("--no-value-restriction", "generalise the type of every `val`, which is unsound");

export const withExamples = (command: Command, ...examples: readonly string[]): Command =>
  command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
