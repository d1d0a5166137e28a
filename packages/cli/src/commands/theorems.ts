import { didYouMean } from "@concord/core";
import {
  type Amendment,
  checkTheorem,
  leastNontrivial,
  type Theorem,
  type TheoremOptions,
  type TheoremReport,
  theorems,
} from "@concord/harness/search";
import type { Command } from "commander";
import { BadInput, exitCodes, exitWith } from "../bad-input.ts";
import { wholeNumber, withExamples } from "../options.ts";
import { msosWithRules } from "../select-engines.ts";
import { grouped, tabulate } from "../table.ts";
import { colour, flush, writeJson, writeLine } from "../terminal.ts";

interface Options extends TheoremOptions {
  readonly rules?: readonly string[];
  readonly list?: boolean;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("theorems")
    .description("try the papers' theorems, and some false claims, on generated programs")
    .argument("[names...]", "claims, or a family such as `msos` (default: all)")
    .option("--list", "name the claims, and try none")
    .option("--seed <number>", "the same seed gives the same cases", wholeNumber(), 1)
    .option("--count <cases>", "cases for each claim (default: its own number)", wholeNumber(1))
    .option(
      "--rules <file>",
      "try the claims that run on MSOS, with these rules added or replaced",
      (file, earlier: readonly string[] = []) => [...earlier, file],
    )
    .option("--json", "print JSON Lines, and nothing else");
  withExamples(
    command,
    "concord theorems",
    "concord theorems shift-is-control --seed 7",
    "concord theorems --rules my.rules",
  ).action(run);
}

function run(names: string[], options: Options): void {
  const selected = select(names, options.rules);
  if (options.list) return list(selected, options);

  const failed: string[] = [];
  for (const theorem of selected) {
    const report = checkTheorem(theorem, options);
    if (!report.passed) failed.push(report.name);
    if (options.json) writeJson(report);
    else for (const line of [...describe(report), ""]) writeLine(line);
    flush();
  }
  if (failed.length > 0) exitWith(exitCodes.failure);
  if (options.json) return;
  const tally = `${selected.length - failed.length} of ${selected.length} as expected`;
  const rest = failed.length > 0 ? `; ${colour.red("failed")}: ${failed.join(", ")}` : "";
  writeLine(`${tally}, with seed ${options.seed}${rest}`);
}

function select(names: readonly string[], ruleFiles: readonly string[] | undefined): Theorem[] {
  const known = theorems(ruleFiles && amendment(ruleFiles));
  const applies = (theorem: Theorem): boolean => !ruleFiles || theorem.usesRules === true;
  if (names.length === 0) return known.filter(applies);

  const selected = names.flatMap((name) => {
    const exact = known.filter((theorem) => theorem.name === name);
    const meant = exact.length > 0 ? exact : known.filter((t) => t.name.startsWith(`${name}-`));
    if (meant.length === 0) {
      const spellings = known.map((theorem) => theorem.name);
      const hint = didYouMean(name, spellings) ?? "`concord theorems --list` names them";
      throw new BadInput(`unknown theorem \`${name}\`; ${hint}`);
    }
    if (meant.some(applies)) return meant.filter(applies);
    throw new BadInput(`\`${name}\` runs on no msos engine, so --rules cannot change it`);
  });
  return [...new Set(selected)];
}

function amendment(ruleFiles: readonly string[]): Amendment {
  const amended = new Map([["msos", msosWithRules("msos", ruleFiles)]]);
  return ({ name }) => {
    if (!amended.has(name)) amended.set(name, msosWithRules(name, ruleFiles));
    return amended.get(name)!;
  };
}

function list(selected: readonly Theorem[], { json }: Options): void {
  const claims = selected.map(({ name, expected, statement, source }) => ({
    name,
    expected,
    statement,
    source,
  }));
  if (json) return claims.forEach(writeJson);
  const rows = claims.map((claim) => [colour.bold(claim.name), claim.expected, claim.statement]);
  for (const line of tabulate(rows)) writeLine(line);
}

function describe(report: TheoremReport): string[] {
  const { name, statement, source, cases, nontrivial, counterexample, reason, passed } = report;
  const details = [
    statement,
    colour.dim(source),
    `${grouped(cases)} case${cases === 1 ? "" : "s"}, ${grouped(nontrivial)} non-trivial`,
    ...(counterexample?.split("\n").map((line) => `  ${colour.cyan(line)}`) ?? []),
    ...(reason?.split("\n") ?? []),
  ];
  const heading = `${colour.bold(name)}: ${(passed ? colour.green : colour.red)(judgement(report))}`;
  return [heading, ...details.map((line) => `  ${line}`)];
}

function judgement({ status, expected, passed, cases }: TheoremReport): string {
  if (passed) return status === "holds" ? "holds" : "refuted, as expected";
  if (status === "refuted") return "FAILED: refuted, and it should hold";
  if (expected === "refuted")
    return "FAILED: no counterexample found, and there should be one; try a larger --count";
  return `FAILED: too few non-trivial cases; it needs ${grouped(leastNontrivial(cases))}`;
}
