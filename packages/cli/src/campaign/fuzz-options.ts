// The flags of `concord fuzz`, and the campaign that they describe.
import { randomInt } from "node:crypto";
import { didYouMean } from "@concord/core";
import type { Target } from "@concord/harness";
import {
  allFeatures,
  defaultPlan,
  type Feature,
  generators,
  type Plan,
  specimensOf,
  type Stretch,
} from "@concord/harness/search";
import { type Command, InvalidArgumentError, Option } from "commander";
import { BadInput } from "../bad-input.ts";
import { capableTarget, chooseFeatures } from "../choose-features.ts";
import { commaList, type EngineOptions, wholeNumber, withEngines } from "../options.ts";

export interface FuzzOptions extends EngineOptions, Partial<Plan> {
  readonly enumerate?: number;
  readonly count?: number;
  readonly time?: number;
  readonly maxFailures?: number;
  readonly jobs?: number;
  readonly shard?: { readonly part: number; readonly of: number };
  readonly timeout?: number;
  readonly against?: string;
  readonly lang?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const defaultCount = 10_000;
const defaultFailures = 10;
const largestSize = 500;
const mostJobs = 256;
const secondsIn = { s: 1, m: 60, h: 3600 };

/** A parser for `30`, `0.5`, `90s`, `10m` and `2h`. Timers count to just under 25 days. */
export function duration(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)([smh])?$/.exec(text) ?? [];
  const seconds = Number(amount) * secondsIn[(unit ?? "s") as keyof typeof secondsIn];
  if (seconds > 0 && seconds < 2 ** 31 / 1000) return seconds;
  throw new InvalidArgumentError("Expected a time such as 30, 90s, 10m or 2h, of at most 24 days.");
}

const between =
  (least: number, most: number) =>
  (text: string): number => {
    const number = wholeNumber(least)(text);
    if (number > most) throw new InvalidArgumentError(`Expected at most ${most}.`);
    return number;
  };

function shard(text: string): FuzzOptions["shard"] {
  const [, part = 0, of = 0] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (part >= 1 && part <= of) return { part, of };
  throw new InvalidArgumentError("Expected i/n, with i from 1 to n.");
}

export function featureList(text: string, earlier: readonly Feature[] = []): Feature[] {
  const names = text === "none" ? [] : commaList(text, earlier);
  const unknown = names.find((name) => !allFeatures.includes(name as Feature));
  if (unknown === undefined) return allFeatures.filter((feature) => names.includes(feature));
  const hint = didYouMean(unknown, allFeatures) ?? `expected some of ${allFeatures.join(", ")}.`;
  throw new InvalidArgumentError(`Unknown feature \`${unknown}\`; ${hint}`);
}

export const withFuzzOptions = (command: Command): Command =>
  withEngines(command, "the five semantics")
    .option("--seed <n>", "fixes the programs (default: a random seed)", wholeNumber())
    .option("--count <n>", `programs to try (default: ${defaultCount})`, wholeNumber(1))
    .option("--time <duration>", "start no program after this long: 30, 10m, 2h", duration)
    .option(
      "--max-failures <n>",
      `end after this many programs fail (default: ${defaultFailures}, without --count or --time)`,
      wholeNumber(1),
    )
    .addOption(
      new Option("--generator <name>", "the kind of program (default: mixed)").choices(
        generators.filter((name) => name !== "enumerate"),
      ),
    )
    .option(
      "--features <names>",
      `what terms may use: none, or some of ${allFeatures.join(", ")} (default: all that the engines share)`,
      featureList,
    )
    .option(
      "--size <n>",
      `roughly the largest term (default: ${defaultPlan.size})`,
      between(1, largestSize),
    )
    .addOption(
      new Option("--enumerate <n>", "try every term of up to n nodes, smallest first")
        .argParser(between(1, 30))
        .conflicts(["generator", "size", "count"]),
    )
    .addOption(
      new Option(
        "--continuations <discipline>",
        "how terms use continuations (default: any)",
      ).choices(["any", "cont", "void", "poly"]),
    )
    .option("--jobs <n>", "worker threads (default: one for each core)", between(1, mostJobs))
    .option("--shard <i/n>", "run the i-th of n equal parts of the campaign", shard)
    .option("--timeout <duration>", "how long a run may take before it has hung", duration)
    .option("--out <folder>", "save each finding there, as a source file")
    .option("--json", "print the report as one line of JSON");

export interface Schedule {
  readonly stretch: Stretch;
  readonly maxFailures: number;
}

/** An external implementation is judged only on programs that do not go wrong, and that it can take. */
export function planOf(options: FuzzOptions, target?: Target): Plan {
  const usual = target === undefined ? defaultPlan.generator : target === "c" ? "block" : "typed";
  if (target === "c" && (options.enumerate || !(options.generator ?? usual).startsWith("block"))) {
    throw new BadInput("only block programs print as C: use one of the block generators");
  }
  const { enumerate, seed } = options;
  if (options.shard && seed === undefined && enumerate === undefined) {
    throw new BadInput("--shard needs --seed, so that the shards belong to one campaign");
  }
  return {
    seed: seed ?? (enumerate ? 0 : randomInt(1e9)),
    generator: enumerate ? "enumerate" : (options.generator ?? usual),
    features: chooseFeatures(options.features, target ? [capableTarget(target)] : []),
    size: enumerate ?? options.size ?? defaultPlan.size,
    continuations: options.continuations ?? (target ? "cont" : defaultPlan.continuations),
  };
}

export function scheduleOf(options: FuzzOptions, plan: Plan): Schedule {
  const { count, time, enumerate, shard: { part, of } = { part: 1, of: 1 } } = options;
  const to = enumerate ? specimensOf(plan).count : (count ?? (time ? Infinity : defaultCount));
  if (enumerate && !Number.isSafeInteger(to)) {
    throw new BadInput(`there are too many terms of up to ${enumerate} nodes to number them`);
  }
  return {
    stretch: { from: part - 1, to, step: of },
    maxFailures: options.maxFailures ?? (count || time ? Infinity : defaultFailures),
  };
}
