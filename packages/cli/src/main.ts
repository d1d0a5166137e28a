// The `concord` command. Only the module of the command that was asked for is loaded.
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { BadInput, exitCodes, exitWith } from "./bad-input.ts";
import { complain, write } from "./terminal.ts";

const commands = new Map<string, () => Promise<{ register(program: Command): void }>>([
  ["check", () => import("./commands/check.ts")],
  ["run", () => import("./commands/run.ts")],
  ["translate", () => import("./commands/translate.ts")],
  ["trace", () => import("./commands/trace.ts")],
  ["types", () => import("./commands/types.ts")],
  ["theorems", () => import("./commands/theorems.ts")],
  ["fuzz", () => import("./commands/fuzz.ts")],
  ["shrink", () => import("./commands/shrink.ts")],
  ["merge", () => import("./commands/merge.ts")],
  ["generate", () => import("./commands/generate.ts")],
  ["repl", () => import("./commands/repl.ts")],
  ["equiv", () => import("./commands/equiv.ts")],
  ["engines", () => import("./commands/engines.ts")],
  ["rules", () => import("./commands/rules.ts")],
  ["playground", () => import("./commands/playground.ts")],
]);

const program = new Command("concord")
  .description(
    "Runs one program with control operators on five formal semantics, and cross-checks them.",
  )
  .version(manifest.version)
  .configureOutput({ writeOut: write })
  .showHelpAfterError("Add --help to see how it is used.")
  .exitOverride();

async function main(): Promise<void> {
  const asked = commands.get(process.argv[2] ?? "");
  for (const load of asked ? [asked] : commands.values()) (await load()).register(program);
  await program.parseAsync();
}

main().catch((error: unknown) => {
  if (error instanceof BadInput) error.report(process.argv.includes("--json"));
  else if (error instanceof CommanderError) exitWith(error.exitCode === 0 ? 0 : exitCodes.badInput);
  else {
    const fault =
      error instanceof Error ? (process.env.CONCORD_DEBUG ? error.stack : error.message) : error;
    complain(
      `concord: internal error: ${String(fault)}\nThis is a bug. Set CONCORD_DEBUG=1 to see where it arose.`,
    );
    exitWith(exitCodes.badInput);
  }
});
