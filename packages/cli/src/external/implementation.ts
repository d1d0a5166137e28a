// Turns `--against` into something that is known to run programs.
import { core, didYouMean } from "@concord/core";
import { languageNamed, printBatch, type Target, targets } from "@concord/harness";
import { BadInput } from "../bad-input.ts";
import { clip } from "../table.ts";
import { type Preset, presets, type Recipe } from "./presets.ts";
import type { Bounds, Run } from "./run-process.ts";
import { runRecipe } from "./run-recipe.ts";
import { splitCommand } from "./split-command.ts";
import { testCase, type TestCase } from "./test-case.ts";

/** Plain data, so that a worker can open the same implementation. */
export interface AgainstOptions {
  readonly against?: string | undefined;
  /** The language that a command takes. A preset knows its own. */
  readonly lang?: string | undefined;
  /** In seconds, for one program. */
  readonly timeout?: number | undefined;
}

export interface Implementation {
  /** As the user gave it. */
  readonly name: string;
  readonly target: Target;
  /** Whether it prints something of its own, such as a banner, besides a program's output. */
  readonly talkative: boolean;
  /** How long a trivial program takes, and how long any one program may, in seconds. */
  readonly startUp: number;
  readonly timeout: number;
  /** Runs a file. It may print `bytes` and some more, for its own remarks. */
  readonly run: (text: string, bounds: Bounds) => Promise<Run>;
}

const defaultTimeout = 10;
const remarkBytes = 2 ** 22;

/** The target that a language's name or extension stands for. Block programs print as C. */
export function targetNamed(name: string): Target {
  const key = name.toLowerCase();
  const language = Object.hasOwn(targets, key) ? key : languageNamed(key);
  if (language === "block") return "c";
  if (language !== undefined && language !== "funcons") return language as Target;
  throw new BadInput(`--lang ${name}: expected one of ${Object.keys(targets).join(", ")}`);
}

function presetOf(against: string, lang: string | undefined): Preset {
  const preset = presets.get(against);
  if (preset) return preset;
  const words = splitCommand(against);
  const known = [...presets.keys()];
  if (lang === undefined) {
    const hint = didYouMean(against, known) ?? `only ${known.join(", ")} need none`;
    throw new BadInput(
      `--against '${against}' needs --lang, the language that the command takes; ${hint}`,
    );
  }
  const command = words.some((word) => word.includes("{}")) ? words : [...words, "{}"];
  const install = "install it and put it on the PATH, or give its path";
  return { target: targetNamed(lang), recipe: { commands: [command], install } };
}

/** Runs a trivial program first. A set-up that fails it is `BadInput`, and says what went wrong. */
export async function openImplementation({
  against = "",
  lang,
  timeout,
}: AgainstOptions): Promise<Implementation> {
  const { target, recipe: usual, rescue } = presetOf(against, lang);
  const runner =
    (recipe: Recipe): Implementation["run"] =>
    (text, { seconds, bytes }) =>
      runRecipe(
        recipe,
        { name: `program.${targets[target].extension}`, text },
        { seconds, bytes: bytes + remarkBytes },
      );

  const { standalone, expected } = trivialCase(target);
  const marker = "CONCORDMARK";
  const text = printBatch([standalone], target, marker);
  const wanted = marker + expected + marker;

  async function open(recipe: Recipe): Promise<Implementation> {
    const start = performance.now();
    const run = await runner(recipe)(text, { seconds: timeout ?? 2 * defaultTimeout, bytes: 0 });
    const startUp = (performance.now() - start) / 1000;
    if (run.ending === "finished" && run.stdout.includes(wanted)) {
      return {
        name: against,
        target,
        talkative: run.stdout !== wanted,
        startUp,
        timeout: timeout ?? Math.ceil(defaultTimeout + 10 * startUp),
        run: runner(recipe),
      };
    }
    const other = recipe === usual ? rescue?.(`${run.reason} ${run.stderr}`) : undefined;
    if (other) return open(other);
    if (run.ending === "not-started") {
      throw new BadInput(`--against: \`${run.program}\` ${run.reason}; ${recipe.install}`);
    }
    throw new BadInput(brokenSetUp(against, target, run, wanted));
  }
  return open(usual);
}

function trivialCase(target: Target): TestCase {
  const [program, value] =
    target === "c"
      ? [{ language: "block", block: { header: [], body: { kind: "skip" } } } as const, "()"]
      : [{ language: "sml", term: core.constant(0) } as const, "0"];
  return testCase(program, { status: "value", value, output: "", steps: 0 }, target) as TestCase;
}

function brokenSetUp(name: string, target: Target, run: Run, wanted: string): string {
  const said = (label: string, text: string): string[] =>
    text
      .split("\n", 200)
      .filter((line) => line.trim() !== "")
      .slice(0, 6)
      .map((line) => `  ${label}: ${clip(line, 160)}`);
  const fault = run.reason ?? `did not print ${JSON.stringify(wanted)}`;
  return [
    `the set-up is broken: given a trivial program in ${targets[target].title}, \`${name}\` ${fault}`,
    ...said("stdout", run.stdout),
    ...said("stderr", run.stderr),
    run.ending === "time-out"
      ? "It must end by itself. If it is only slow, raise --timeout."
      : "It must run the file at {}, pass on that program's output, and exit with code 0.",
  ].join("\n");
}
