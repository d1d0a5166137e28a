import { readReport } from "@concord/harness/read-report";
import { type FuzzReport, mergeReports } from "@concord/harness/search";
import type { Command } from "commander";
import { type Either, isLeft } from "fp-ts/lib/Either.js";
import { BadInput } from "../bad-input.ts";
import { FindingFolder } from "../campaign/finding-folder.ts";
import { presentCampaign } from "../campaign/render-campaign.ts";
import { withExamples } from "../options.ts";
import { readSource } from "../sources.ts";
import { complain } from "../terminal.ts";

interface Options {
  readonly out?: string;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("merge")
    .description("join the reports of a campaign's shards")
    .argument("<reports...>", "what `concord fuzz --shard i/n --json` printed")
    .option("--out <folder>", "save each finding there, as a source file")
    .option("--json", "print the report as one line of JSON");
  withExamples(command, "concord merge shard*.json").action(merge);
}

function merge(files: string[], { out, json }: Options): void {
  let merged: FuzzReport | undefined;
  for (const file of files) {
    const { name, text } = readSource(file);
    const accept = (result: Either<string, FuzzReport>): FuzzReport => {
      if (isLeft(result)) throw new BadInput(result.left, name);
      return result.right;
    };
    const report = accept(readReport(text));
    merged = merged ? accept(mergeReports(merged, report)) : report;
  }
  const { shards, seed, findings, unverified } = merged!;
  const missing = shards.of - shards.parts.length;
  if (missing > 0) complain(`concord: warning: no report for ${missing} of ${shards.of} shards`);
  if (unverified) {
    const which = unverified.map((part) => `${part}/${shards.of}`).join(", ");
    complain(
      `concord: warning: an older Concord made shard ${which}, and recorded no rules or engines. ` +
        "It may have run other programs, on other semantics.",
    );
  }
  const saved = out === undefined ? findings : new FindingFolder(out, seed).save(findings);
  presentCampaign({ ...merged!, findings: saved }, json);
}
