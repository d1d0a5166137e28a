// Runs and shrinks a plan's programs in this thread.
import type { Runner } from "../runner.ts";
import type { Searcher, Stretch } from "./campaign.ts";
import { type Examination, examine, faultOf } from "./examine.ts";
import { Gauges } from "./gauges.ts";
import { type Plan, specimensOf } from "./plan.ts";
import { emptyTally, type Finding, type Tally } from "./report.ts";
import { shrinkSpecimen, Witness } from "./shrink.ts";
import { nodesIn, operatorsIn, sourceOf, type Specimen } from "./specimen.ts";

/** What a finding says of its program. */
export type Sketch = Pick<Finding, "operators" | "language" | "source" | "continuations" | "size">;

export const sketchOf = (specimen: Specimen): Sketch => ({
  operators: operatorsIn(specimen),
  language: specimen.language,
  source: sourceOf(specimen),
  continuations: specimen.continuations,
  size: nodesIn(specimen),
});

/** A finding as it is before shrinking. The examination must show a fault. */
export function findingOf(index: number, specimen: Specimen, examination: Examination): Finding {
  const { size, ...program } = sketchOf(specimen);
  return {
    index,
    ...faultOf(examination)!,
    ...program,
    results: examination.results.map((result) => ({ ...result, span: undefined })),
    size,
    originalSize: size,
    shrunk: false,
  };
}

export interface SearchOptions {
  /** Called before a program is generated. */
  readonly onStart?: (index: number) => void;
  /** Called with each program that shows no fault. */
  readonly onPass?: (index: number, specimen: Specimen, examination: Examination) => void;
  /** A call returns after this long, so that a slow engine does not hold up progress or the end. */
  readonly sliceMilliseconds?: number;
}

export function localSearcher(
  plan: Plan,
  engines: readonly Runner[],
  { onStart, onPass, sliceMilliseconds = 250 }: SearchOptions = {},
): Searcher {
  const specimens = specimensOf(plan);

  function search({ from, to, step }: Stretch, unfired: Tally["unfired"]): Tally {
    const deadline = performance.now() + sliceMilliseconds;
    const gauges = new Gauges(engines, unfired);
    const counts = emptyTally();
    const findings: Finding[] = [];
    for (let index = from; index < to && findings.length === 0; index += step) {
      onStart?.(index);
      const specimen = specimens.at(index);
      const examination = examine(specimen, gauges.engines);
      gauges.count(specimen, counts);
      if (examination.verdict === "inconclusive") counts.inconclusive++;
      if (faultOf(examination)) findings.push(findingOf(index, specimen, examination));
      else onPass?.(index, specimen, examination);
      if (performance.now() > deadline) break;
    }
    return { ...counts, failures: findings.length, findings, unfired: gauges.neverFired() };
  }

  function shrink(finding: Finding, improve: (smaller: Finding) => void): void {
    const { index, originalSize } = finding;
    onStart?.(index);
    const start = specimens.at(index);
    const witness = new Witness(engines, examine(start, engines));
    // An engine with state of its own need not fail twice.
    if (!faultOf(witness.latest)) return improve({ ...finding, replays: false });
    let shown;
    for (const best of shrinkSpecimen(start, witness)) {
      if (best === shown) continue;
      const { specimen, replays } = (shown = best);
      finding = { ...findingOf(index, specimen, witness.latest), originalSize, replays };
      improve(finding);
    }
    improve({ ...finding, shrunk: true });
  }

  // Each call waits for the event loop, so that timers and messages can stop a campaign.
  const turn = (): Promise<void> =>
    new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
  return {
    lanes: 1,
    chunk: 250,
    search: (stretch, unfired) => turn().then(() => search(stretch, unfired)),
    shrink: (finding, improve) => turn().then(() => shrink(finding, improve)),
  };
}
