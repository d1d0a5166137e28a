import { allFeatures, type Feature } from "@concord/core";
import { allEngines, defaultEngines } from "@concord/harness";
import type { Command } from "commander";
import { withExamples } from "../options.ts";
import { tabulate } from "../table.ts";
import { colour, writeJson, writeLine } from "../terminal.ts";

export function register(program: Command): void {
  const command = program
    .command("engines")
    .description("list the semantics and their variants")
    .option("--json", "print JSON Lines, and nothing else");
  withExamples(command, "concord engines").action(list);
}

function list({ json }: { readonly json?: boolean }): void {
  const engines = allEngines.map((engine) => ({
    name: engine.name,
    description: engine.description,
    default: defaultEngines.includes(engine),
    features: engine.features,
  }));
  if (json) return engines.forEach(writeJson);
  const rows = engines.map((engine) => [
    engine.default ? `* ${colour.bold(engine.name)}` : `  ${engine.name}`,
    engine.description + lacking(engine.features),
  ]);
  for (const line of tabulate(rows)) writeLine(line);
  writeLine("\n* runs in `check` by default");
  writeLine(
    `An engine has every feature unless its line says otherwise: ${allFeatures.join(", ")}`,
  );
}

function lacking(features: readonly Feature[]): string {
  const missing = allFeatures.filter((feature) => !features.includes(feature));
  return missing.length === 0 ? "" : ` [lacks ${missing.join(", ")}]`;
}
