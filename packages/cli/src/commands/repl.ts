import { usualEngine } from "@concord/harness";
import type { Command } from "commander";
import {
  withContinuations,
  withEngines,
  withExamples,
  withFuel,
  withValueRestriction,
} from "../options.ts";
import { converse } from "../repl/converse.ts";
import { TopLevel, type TopLevelOptions } from "../repl/top-level.ts";
import { selectOneEngine } from "../select-engines.ts";

export function register(program: Command): void {
  const command = program
    .command("repl")
    .description("enter SML phrases, and see values and types");
  withValueRestriction(withFuel(withEngines(withContinuations(command), usualEngine("sml")), 0));
  withExamples(command, "concord repl --engine machine", "echo '1 + 2;' | concord repl").action(
    repl,
  );
}

async function repl(options: TopLevelOptions): Promise<void> {
  await converse(new TopLevel(await selectOneEngine(options, usualEngine("sml")), options));
}
