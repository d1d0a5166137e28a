// A searcher for `--against`. The semantics run in this thread, and the implementation, which takes
// far longer, in one process for each job.
import { readProgram, type Runner, standaloneText, targets } from "@concord/harness";
import {
  type Examination,
  type Finding,
  findingOf,
  localSearcher,
  type Plan,
  type Searcher,
  type Specimen,
  type Stretch,
  type Tally,
} from "@concord/harness/search";
import { isLeft } from "fp-ts/lib/Either.js";
import {
  type Agreed,
  agreedOutcome,
  batchSize,
  type FailedTrial,
  type Implementation,
  isFailed,
  renderTrial,
  shrinkAgainst,
} from "../external/index.ts";
import { judge, trials } from "../external/judge.ts";

interface Candidate extends Agreed {
  readonly index: number;
  readonly program: Specimen;
  readonly examination: Examination;
}

export class AgainstSearcher implements Searcher {
  readonly chunk = batchSize;
  readonly keptOfEachPattern = 4;
  private readonly failed = new Map<number, FailedTrial & Candidate>();

  constructor(
    private readonly implementation: Implementation,
    private readonly plan: Plan,
    private readonly engines: readonly Runner[],
    readonly lanes: number,
  ) {}

  async search(stretch: Stretch, unfired: Tally["unfired"]): Promise<Tally> {
    const candidates: Candidate[] = [];
    const tally = await this.semantics(stretch, unfired, candidates);
    let [tried, compared] = [0, 0];
    for await (const trial of trials(this.implementation, candidates)) {
      const candidate = candidates[tried++]!;
      if (trial.verdict !== "inconclusive") compared++;
      if (!isFailed(trial)) continue;
      const failed = { ...trial, ...candidate };
      this.failed.set(candidate.index, failed);
      const before = await this.semantics({ ...stretch, to: candidate.index + 1 }, unfired, []);
      const inconclusive = before.programs - compared;
      return { ...before, compared, inconclusive, failures: 1, findings: [this.finding(failed)] };
    }
    return { ...tally, compared, inconclusive: tally.programs - compared - tally.failures };
  }

  async shrink(finding: Finding, improve: (smaller: Finding) => void): Promise<void> {
    const { implementation, plan, engines } = this;
    const failed = this.failed.get(finding.index);
    if (!failed) return localSearcher(plan, engines).shrink(finding, improve);
    const { trial, shrunk } = await shrinkAgainst(implementation, failed, { engines });
    const program = trial.program as Specimen;
    const results = engines.map((engine) => engine.run(program));
    const smaller = {
      ...failed,
      ...trial,
      program,
      examination: { ...failed.examination, results },
    };
    const best = { ...this.finding(smaller), originalSize: finding.originalSize, shrunk };
    improve(best);
    improve({ ...best, replays: await this.replays(best, trial) });
  }

  /** Reading renames a variable that hides another, and a fault may depend on just that. */
  private async replays(
    { source, language, continuations }: Finding,
    { outcome }: Agreed,
  ): Promise<boolean> {
    const read = readProgram(source, language, { continuations });
    if (isLeft(read)) return false;
    return (await judge(this.implementation, [{ program: read.right, outcome }])).some(isFailed);
  }

  private semantics(
    stretch: Stretch,
    unfired: Tally["unfired"],
    agreed: Candidate[],
  ): Promise<Tally> {
    const onPass = (index: number, program: Specimen, examination: Examination): void => {
      const outcome = agreedOutcome(examination.results);
      if (outcome) agreed.push({ index, program, outcome, examination });
    };
    const options = { onPass, sliceMilliseconds: Infinity };
    return localSearcher(this.plan, this.engines, options).search(stretch, unfired);
  }

  private finding(failed: FailedTrial & Candidate): Finding {
    const { name, target } = this.implementation;
    const { index, program, examination, fault, run, test } = failed;
    const output = run.stdout.slice(0, test.expected.length + 2 ** 12);
    const ending =
      run.ending === "finished"
        ? ({ status: "value" } as const)
        : ({ status: "crash", message: run.reason } as const);
    return {
      ...findingOf(index, program, {
        verdict: { kind: "disagreement", pattern: `${name}: ${fault}` },
        results: [...examination.results, { engine: name, ...ending, output, steps: 0 }],
      }),
      external: {
        program: standaloneText(test.standalone),
        extension: targets[target].extension,
        expected: test.expected,
        report: renderTrial(this.implementation, failed),
      },
    };
  }
}
