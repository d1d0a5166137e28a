// A searcher for `--against`. The semantics run in the pool's workers, and the implementation, which
// takes far longer, in one process for each job.
import { type Program, readProgram, type Result, standaloneText, targets } from "@concord/harness";
import {
  type Finding,
  findingOf,
  type Plan,
  type Searcher,
  sketchOf,
  type Specimen,
  specimensOf,
  type Stretch,
  type Tally,
} from "@concord/harness/search";
import { isLeft } from "fp-ts/lib/Either.js";
import { agreedOn } from "../external/agreed.ts";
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
import { Loss } from "./lane.ts";
import type { Pool } from "./pool.ts";

interface Candidate extends Agreed {
  readonly index: number;
  readonly program: Specimen;
  readonly results: readonly Result[];
}

export class AgainstSearcher implements Searcher {
  readonly chunk = batchSize;
  readonly keptOfEachPattern = 4;
  private readonly failed = new Map<number, FailedTrial & Candidate>();

  constructor(
    private readonly implementation: Implementation,
    private readonly plan: Plan,
    private readonly pool: Pool,
    readonly lanes: number,
  ) {}

  async search(stretch: Stretch, unfired: Tally["unfired"]): Promise<Tally> {
    const { tally, passes } = await this.pool.searchWithPasses(stretch, unfired);
    const specimens = specimensOf(this.plan);
    const candidates = passes.flatMap(({ index, results }): Candidate[] => {
      const outcome = agreedOutcome(results);
      return outcome ? [{ index, program: specimens.at(index), outcome, results }] : [];
    });
    let [tried, compared] = [0, 0];
    for await (const trial of trials(this.implementation, candidates)) {
      const candidate = candidates[tried++]!;
      if (trial.verdict !== "inconclusive") compared++;
      if (!isFailed(trial)) continue;
      const failed = { ...trial, ...candidate };
      const before = await this.pool.search({ ...stretch, to: candidate.index + 1 }, unfired);
      // An engine with state of its own may fail where it has just passed.
      const reached = stretch.from + before.programs * stretch.step > candidate.index;
      if (!reached || before.failures > 0) return before;
      this.failed.set(candidate.index, failed);
      const inconclusive = before.programs - compared;
      return { ...before, compared, inconclusive, failures: 1, findings: [this.finding(failed)] };
    }
    return { ...tally, compared, inconclusive: tally.programs - compared - tally.failures };
  }

  isFatal(finding: Finding): boolean {
    return this.pool.isFatal(finding);
  }

  async shrink(finding: Finding, improve: (smaller: Finding) => void): Promise<void> {
    const { implementation, pool } = this;
    const failed = this.failed.get(finding.index);
    if (!failed) return pool.shrink(finding, improve);

    const lost = new AbortController();
    const known = new WeakMap<Program, readonly Result[]>([[failed.program, failed.results]]);
    async function resultsOf(program: Program, fuel: number): Promise<readonly Result[]> {
      const sketch = sketchOf(program as Specimen);
      const results = await pool.run(sketch, fuel);
      if (!(results instanceof Loss)) return (known.set(program, results), results);
      improve(pool.blame(results, finding.index, sketch));
      lost.abort();
      return [];
    }
    const { trial, shrunk } = await shrinkAgainst(implementation, failed, {
      agreed: async (program, fuel) => agreedOn(program, await resultsOf(program, fuel)),
      abandon: lost.signal,
    });
    const program = trial.program as Specimen;
    const results = known.get(program) ?? (await resultsOf(program, Infinity));
    const smaller = { ...failed, ...trial, program, results };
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

  private finding(failed: FailedTrial & Candidate): Finding {
    const { name, target } = this.implementation;
    const { index, program, results, fault, run, test } = failed;
    const output = run.stdout.slice(0, test.expected.length + 2 ** 12);
    const ending =
      run.ending === "finished"
        ? ({ status: "value" } as const)
        : ({ status: "crash", message: run.reason } as const);
    return {
      ...findingOf(index, program, {
        verdict: { kind: "disagreement", pattern: `${name}: ${fault}` },
        results: [...results, { engine: name, ...ending, output, steps: 0 }],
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
