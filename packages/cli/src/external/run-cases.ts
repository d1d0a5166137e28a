// Many programs share one process, to hide its start-up time. Only a run alone can fail a program.
import { beyondTarget, printBatch, standaloneText } from "@concord/harness";
import type { Implementation } from "./implementation.ts";
import type { Run } from "./run-process.ts";
import type { TestCase } from "./test-case.ts";

export type Fault = "wrong output" | "failure" | "hang" | "flood";

export type Judgement =
  | { readonly verdict: "agree" }
  | { readonly verdict: "inconclusive"; readonly reason: string }
  | { readonly verdict: "disagree"; readonly fault: Fault; readonly run: Run };

const agree: Judgement = { verdict: "agree" };

/** A program that needs more steps than this may fairly be slow. One that needs fewer has hung. */
const fewSteps = 100_000;

/** The share of one program's time that each further program of a batch adds. */
const sharePerProgram = 1 / 50;

/** The result of each case, in order. It runs no more than is asked for. */
export async function* runCases(
  implementation: Implementation,
  cases: readonly TestCase[],
): AsyncGenerator<Judgement> {
  const pending = cases.length > 0 ? [cases] : [];
  for (let batch; (batch = pending.shift());) {
    if (batch.length === 1) {
      yield await runAlone(implementation, batch[0]!);
      continue;
    }
    const { run, parts } = await runMarked(implementation, batch);
    const begun = Math.min(Math.ceil((parts.length - 1) / 2), batch.length);
    // A failure at the very end could be due to any of them.
    const isSuspect = run.ending !== "finished" && parts.length > 2 * batch.length;
    const settled = isSuspect ? 0 : begun;
    let last = agree;
    for (const [index, each] of batch.slice(0, settled).entries()) {
      const passed = parts.length > 2 * index + 2 && parts[2 * index + 1] === each.expected;
      yield (last = passed ? agree : await runAlone(implementation, each));
    }
    // Unless it is known which program ended the run, halving the rest will find it.
    const rest = batch.slice(settled);
    const half = last.verdict === "agree" ? Math.ceil(rest.length / 2) : rest.length;
    pending.unshift(...[rest.slice(0, half), rest.slice(half)].filter(({ length }) => length > 0));
  }
}

const bytesFor = ({ expected }: TestCase): number => 4 * expected.length;

/** Each program's output is a part with an odd index. */
async function runMarked(
  { run: runText, target, timeout }: Implementation,
  cases: readonly TestCase[],
): Promise<{ run: Run; parts: string[] }> {
  let marker = "CONCORDMARK";
  while (cases.some(({ expected }) => expected.includes(marker))) marker += "X";
  const programs = cases.map(({ standalone }) => standalone);
  const run = await runText(printBatch(programs, target, marker), {
    seconds: timeout * (1 + (cases.length - 1) * sharePerProgram),
    bytes: cases.reduce((sum, each) => sum + bytesFor(each), 0),
  });
  return { run, parts: run.stdout.split(marker) };
}

/** Runs the very file that a report shows, unless its output must be told from a banner. */
async function outputAlone(implementation: Implementation, each: TestCase): Promise<Run> {
  if (!implementation.talkative) {
    const bounds = { seconds: implementation.timeout, bytes: bytesFor(each) };
    return implementation.run(standaloneText(each.standalone), bounds);
  }
  const { run, parts } = await runMarked(implementation, [each]);
  const [before, output] = parts;
  return output === undefined
    ? { ...run, stdout: "", stderr: run.stderr + before! }
    : { ...run, stdout: output };
}

async function runAlone(implementation: Implementation, each: TestCase): Promise<Judgement> {
  const run = await outputAlone(implementation, each);
  if (run.ending === "finished" && run.stdout === each.expected) return agree;

  const failed = (fault: Fault): Judgement => ({ verdict: "disagree", fault, run });
  const undecided = (reason: string): Judgement => ({ verdict: "inconclusive", reason });
  const [before, beyond] = run.stdout.split(`\n${beyondTarget}`);
  if (beyond !== undefined && each.expected.startsWith(before!)) {
    return undecided(`the run went beyond what its language can express${beyond.split("\n")[0]}`);
  }
  switch (run.ending) {
    case "finished":
      return failed("wrong output");
    case "failed":
      return failed("failure");
    case "flood":
      return failed("flood");
    case "not-started":
      return undecided(`\`${run.program}\` ${run.reason}`);
    case "time-out":
      if (!each.expected.startsWith(run.stdout)) return failed("wrong output");
      return each.steps <= fewSteps
        ? failed("hang")
        : undecided(`it ${run.reason}; raise --timeout`);
  }
}
