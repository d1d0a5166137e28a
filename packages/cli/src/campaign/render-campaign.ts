// What `fuzz` and `merge` print, and how they exit.
import { escapeText } from "@concord/core";
import { groupByAnswer, type Result } from "@concord/harness";
import type { Finding, FuzzReport } from "@concord/harness/search";
import { exitCodes, exitWith } from "../bad-input.ts";
import { describeFeatures } from "../choose-features.ts";
import { describeEnding } from "../results.ts";
import { clip, grouped, tabulate } from "../table.ts";
import { colour, writeJson, writeLine } from "../terminal.ts";

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export function presentCampaign(report: FuzzReport, json = false): void {
  const findings = report.findings.flatMap((finding) => [...renderFinding(finding, report), ""]);
  if (json) writeJson(report);
  else for (const line of [...findings, ...summary(report), conclusion(report)]) writeLine(line);
  if (report.findings.length > 0) exitWith(exitCodes.failure);
  else if (isInconclusive(report)) exitWith(exitCodes.inconclusive);
}

const isInconclusive = ({ programs, inconclusive, ended }: FuzzReport): boolean =>
  ended === "interrupt" || (programs > 0 && inconclusive === programs);

/** A line for each answer, with the engines that gave it. */
export const renderAnswers = (results: readonly Result[]): string[] =>
  tabulate(
    groupByAnswer(results).map((group) => {
      const [first] = group as [Result];
      const output = clip(escapeText(first.output.slice(0, 41)), 40);
      const after = output === "" ? "" : `, after printing "${output}"`;
      const names = group.map(({ engine }) => engine).join(", ");
      return [`${names}:`, clip(describeEnding(first), 100) + after];
    }),
  );

const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

function renderFinding(finding: Finding, { replay, against }: FuzzReport): string[] {
  const { kind, index, size, originalSize, source, language, continuations, file, external } =
    finding;
  const shrinking = size < originalSize ? `, shrunk from ${originalSize}` : "";
  const inline = [...(language === "sml" ? [] : ["--lang", language]), "-e", source];
  const reading = continuations === "cont" ? [] : ["--continuations", continuations];
  // The `--against` flags come last, and a fault among the semantics has no use for them.
  const flags =
    external || against === undefined ? replay : replay.slice(0, replay.lastIndexOf("--against"));
  const command = ["concord", "check", ...flags, ...reading, ...(file ? [file] : inline)].map(
    shellWord,
  );
  const hint = file || !source.includes("\n") ? `replay: ${command.join(" ")}` : undefined;
  const lines = external?.report.slice() ?? [
    ...source.split("\n").map(colour.bold),
    ...renderAnswers(finding.results),
  ];
  if (finding.replays === false) lines.push("Read back from this text, it did not fail again.");
  else if (!external || file) lines.push(colour.dim(hint ?? "Give --out DIR to save it."));
  return [
    `${colour.red(kind)} in program ${index}: ${counted(size, "node")}${shrinking}`,
    ...lines.map((line) => `  ${line}`),
  ];
}

function summary(report: FuzzReport): string[] {
  const { programs, seconds, shards } = report;
  const share = (count: number): string =>
    `${grouped(count)} (${((100 * count) / (programs || 1)).toFixed(1)}%)`;
  const rate = grouped(Math.round(programs / (seconds || 1)));
  const part = shards.of > 1 ? `, shard ${shards.parts.join(",")} of ${shards.of}` : "";
  return tabulate([
    ["engines", report.engines.join(", ")],
    ["generator", `${report.generator}, size ${report.size}, seed ${report.seed}${part}`],
    ...(report.generator.startsWith("block")
      ? []
      : [["features", describeFeatures(report.features)]]),
    ["programs", `${grouped(programs)} in ${seconds.toFixed(1)} s, ${rate} a second`],
    ...(report.against ? [["compared", `${share(report.compared)} with ${report.against}`]] : []),
    ["inconclusive", share(report.inconclusive)],
    ["captured", share(report.captured)],
    ["and resumed", share(report.resumed)],
    ...Object.entries(report.unfired).map(([engine, rules]) => [
      `${engine} rules`,
      rules.length === 0 ? "all fired" : `never fired: ${rules.join(" ")}`,
    ]),
  ]);
}

function conclusion(report: FuzzReport): string {
  const { findings, failures, programs, inconclusive, ended, shards } = report;
  const cut = ended === "interrupt" ? ", before the interruption" : "";
  if (findings.length > 0) {
    const found = colour.red(counted(findings.length, "finding"));
    return `${found} from ${counted(failures, "failing program")}${cut}`;
  }
  if (programs > 0 && inconclusive === programs) {
    return `${colour.yellow("inconclusive")}: no program could be compared`;
  }
  const whole = ended === "count" && shards.parts.length === shards.of;
  if (report.generator === "enumerate" && whole) {
    const others = inconclusive > 0 ? `, but ${grouped(inconclusive)} inconclusive` : "";
    return `${colour.green("no counterexample")} up to size ${report.size}${others}`;
  }
  return `${colour.green("no disagreement")} in ${counted(programs, "program")}${cut}`;
}
