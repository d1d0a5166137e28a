import { availableParallelism } from "node:os";
import {
  type FuzzReport,
  type Plan,
  reportVersion,
  runCampaign,
  type Searcher,
  type Tally,
} from "@concord/harness/search";
import type { Command } from "commander";
import { BadInput } from "../bad-input.ts";
import { AgainstSearcher } from "../campaign/against.ts";
import { FindingFolder } from "../campaign/finding-folder.ts";
import {
  type FuzzOptions,
  planOf,
  type Schedule,
  scheduleOf,
  withFuzzOptions,
} from "../campaign/fuzz-options.ts";
import { interruptibly } from "../campaign/interruption.ts";
import { Pool } from "../campaign/pool.ts";
import { provenanceOf } from "../campaign/provenance.ts";
import { counted, presentCampaign } from "../campaign/render-campaign.ts";
import { StatusLine } from "../campaign/status-line.ts";
import { checkFeatures } from "../choose-features.ts";
import { withAgainst } from "../external/flags.ts";
import { openImplementation } from "../external/index.ts";
import { withExamples } from "../options.ts";
import { grouped } from "../table.ts";

const defaultTimeout = 10;

export function register(program: Command): void {
  const command = program
    .command("fuzz")
    .description("search generated programs for one on which the semantics disagree");
  withExamples(
    withAgainst(withFuzzOptions(command)),
    "concord fuzz --time 1m",
    "concord fuzz --engine machine,msos-rule34 --out findings",
    "concord fuzz --against 'my-scheme {}' --lang scheme --features callcc",
    "concord fuzz --enumerate 6 --features callcc",
    "concord fuzz --seed 1 --count 1e6 --shard 2/8 --json > shard2.json",
  ).action(fuzz);
}

async function fuzz(options: FuzzOptions): Promise<void> {
  const { engine, rules } = options;
  const external = options.against === undefined ? undefined : await openImplementation(options);
  if (!external && options.lang) throw new BadInput("--lang is the language of --against");
  const widest = planOf(options, external?.target);
  const { jobs = availableParallelism() } = options;
  const setup = { plan: widest, engines: { engine, rules }, keepsPasses: external !== undefined };
  const pool = new Pool(setup, jobs, options.timeout ?? defaultTimeout);
  try {
    const engines = await pool.open();
    if (!external && engines.length < 2)
      throw new BadInput("it takes two engines to compare: add one to --engine");
    checkFeatures(options.features, engines);
    const { plan } = pool;
    const searcher = external ? new AgainstSearcher(external, plan, pool, jobs) : pool;
    await conduct(
      searcher,
      plan,
      scheduleOf(options, plan),
      engines.map(({ name }) => name),
      options,
    );
  } finally {
    await pool.close();
  }
}

/** Runs the campaign, and presents its report. */
async function conduct(
  searcher: Searcher,
  plan: Plan,
  { stretch, maxFailures }: Schedule,
  engines: readonly string[],
  options: FuzzOptions,
): Promise<void> {
  const { time, shard = { part: 1, of: 1 } } = options;
  const provenance = provenanceOf(options, engines);
  const folder = options.out === undefined ? undefined : new FindingFolder(options.out, plan.seed);
  const started = performance.now();
  const elapsed = (): number => Math.round(performance.now() - started) / 1000;
  const status = new StatusLine();
  function onProgress(tally: Tally): void {
    folder?.save(tally.findings);
    const total = Math.ceil((stretch.to - stretch.from) / stretch.step);
    status.show(progress(tally, total, elapsed()));
  }
  const timeUp = time === undefined ? undefined : AbortSignal.timeout(Math.ceil(time * 1000));

  await interruptibly(async (interrupt) => {
    const campaign = { stretch, maxFailures, timeUp, interrupt, onProgress };
    const tally = await runCampaign(searcher, campaign).finally(() => status.clear());
    const report: FuzzReport = {
      version: reportVersion,
      ...plan,
      engines,
      provenance,
      against: options.against,
      replay: replayArguments(options),
      shards: { parts: [shard.part], of: shard.of },
      seconds: elapsed(),
      ...tally,
      findings: folder?.save(tally.findings) ?? tally.findings,
    };
    presentCampaign(report, options.json);
    // An external implementation may still have a batch or a shrink ahead of it.
    if (interrupt.aborted) process.exit();
  });
}

function progress({ programs, inconclusive, findings }: Tally, total: number, at: number): string {
  return [
    `${grouped(programs)}${total < Infinity ? ` of ${grouped(total)}` : ""} programs`,
    `${Math.round(at)} s`,
    `${grouped(Math.round(programs / at))} a second`,
    `${grouped(inconclusive)} inconclusive`,
    counted(findings.length, "finding"),
  ].join(", ");
}

const replayArguments = ({ engine, rules = [], against, lang }: FuzzOptions): string[] => [
  ...(engine ? ["--engine", engine.join(",")] : []),
  ...rules.flatMap((file) => ["--rules", file]),
  ...(against ? ["--against", against] : []),
  ...(lang ? ["--lang", lang] : []),
];
