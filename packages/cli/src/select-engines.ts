// Turns `--engine` and `--rules` into runners. Workers call this too.
import { existsSync } from "node:fs";
import { basename, extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { allFeatures, didYouMean, type Engine, type Feature, type Source } from "@concord/core";
import {
  allEngines,
  coreRunner,
  defaultEngines,
  engineNamed,
  msosNamed,
  type Runner,
  withRules,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import { BadInput, BadSource } from "./bad-input.ts";
import type { EngineOptions } from "./options.ts";
import { readSource } from "./sources.ts";

export const isPlugIn = (name: string): boolean => /[/\\]|\.[cm]?[jt]s$/.test(name);

/** The name of a plug-in that gives none. */
export const nameOfFile = (path: string): string => basename(path, extname(path));

export async function selectEngines(
  options: EngineOptions,
  byDefault: readonly string[] = defaultEngines.map(({ name }) => name),
  beforeLoading?: (position: number) => void,
): Promise<Runner[]> {
  const names = options.engine ?? byDefault;
  const ruleFiles = options.rules ?? [];
  if (ruleFiles.length > 0 && !names.some(msosNamed)) {
    throw new BadInput("--rules needs an msos engine, and --engine names none");
  }
  const runners: Runner[] = [];
  for (const name of names) {
    beforeLoading?.(runners.length);
    if (isPlugIn(name)) runners.push(coreRunner(await importEngine(name)));
    else runners.push(msosNamed(name) ? coreRunner(msosWithRules(name, ruleFiles)) : builtIn(name));
  }
  const twice = runners.find(
    ({ name }, index) => runners.findIndex((other) => other.name === name) < index,
  );
  if (twice) throw new BadInput(`two of the engines are named ${twice.name}`);
  return runners;
}

export async function selectOneEngine(options: EngineOptions, byDefault: string): Promise<Runner> {
  const [engine, ...others] = await selectEngines(options, [options.rules ? "msos" : byDefault]);
  if (others.length > 0) throw new BadInput("this command takes one engine; `check` takes several");
  return engine!;
}

const ruleSources = new Map<string, Source>();

/** Reads each file once, since a pipe cannot be read again. */
export function readRuleFile(path: string): Source {
  if (!ruleSources.has(path)) ruleSources.set(path, readSource(path));
  return ruleSources.get(path)!;
}

export function msosWithRules(
  name: string,
  ruleFiles: readonly string[],
): NonNullable<ReturnType<typeof msosNamed>> {
  const variant = msosNamed(name);
  if (variant === undefined) throw new BadInput(`${builtIn(name).name} is not an msos engine`);
  const sources = ruleFiles.map(readRuleFile);
  const extended = withRules(
    variant,
    sources.map(({ text }) => text),
  );
  if (isLeft(extended)) throw new BadSource(sources[extended.left.file]!, extended.left.diagnostic);
  return extended.right;
}

function builtIn(name: string): Runner {
  const engine = engineNamed(name);
  if (engine) return engine;
  const hint =
    didYouMean(
      name,
      allEngines.map((known) => known.name),
    ) ?? "`concord engines` lists them";
  throw new BadInput(`unknown engine \`${name}\`; ${hint}`);
}

async function importEngine(path: string): Promise<Engine> {
  if (!existsSync(path)) throw new BadInput("no such file", path);
  let exported: unknown;
  try {
    const { tsImport } = await import("tsx/esm/api");
    exported = await tsImport(pathToFileURL(resolve(path)).href, import.meta.url);
  } catch (error) {
    throw new BadInput(
      `cannot load this engine: ${error instanceof Error ? error.message : String(error)}`,
      path,
    );
  }
  // Outside a `"type": "module"` folder, the default export arrives as `default.default`.
  while (
    typeof exported === "object" &&
    exported !== null &&
    "default" in exported &&
    exported.default !== exported
  )
    exported = exported.default;
  if (
    typeof exported !== "object" ||
    typeof (exported as Partial<Engine> | null)?.run !== "function"
  ) {
    throw new BadInput(
      "the default export must be an Engine: an object with `name` and `run`",
      path,
    );
  }
  const engine = exported as Partial<Engine> & Pick<Engine, "run">;
  const { name = nameOfFile(path), description = path, features, rules } = engine;
  if (
    features &&
    !(Array.isArray(features) && features.every((each: Feature) => allFeatures.includes(each)))
  ) {
    throw new BadInput(
      `an engine's \`features\` must be an array of some of ${allFeatures.join(", ")}`,
      path,
    );
  }
  return { name, description, features, rules, run: (term, host) => engine.run(term, host) };
}
