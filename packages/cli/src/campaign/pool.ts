// A searcher whose programs run in worker threads. A program that takes its worker down is a finding.
import { setFlagsFromString } from "node:v8";
import {
  emptyTally,
  type Finding,
  findingOf,
  type Searcher,
  specimensOf,
  type Stretch,
  type Tally,
} from "@concord/harness/search";
import { Lane, Loss } from "./lane.ts";
import type { Request, Setup } from "./protocol.ts";

export class Pool implements Searcher {
  readonly chunk = 250;
  private readonly all: readonly Lane[];
  private readonly idle: Lane[];

  constructor(
    private readonly setup: Omit<Setup, "pulse">,
    private readonly engineNames: readonly string[],
    readonly lanes: number,
    seconds: number,
  ) {
    // Each worker optimises some 2,000 functions for itself. Inlining makes that cost more than it
    // saves, and the compiler's threads would take the cores from the workers.
    setFlagsFromString("--no-turbo-inlining");
    this.all = Array.from({ length: lanes }, () => new Lane(setup, seconds));
    this.idle = [...this.all];
  }

  async search(stretch: Stretch, unfired: Tally["unfired"]): Promise<Tally> {
    const { from, step } = stretch;
    const upTo = (to: number): Promise<Tally | undefined | Loss> =>
      this.call({ kind: "search", stretch: { from, to, step }, unfired });
    let outcome = await upTo(stretch.to);
    // The programs before the suspect run again. It is blamed only when it also fails alone.
    for (let alone = false; outcome instanceof Loss;) {
      if (alone) return this.blame(outcome);
      const suspect = outcome.during?.program ?? from;
      alone = suspect === from;
      outcome = await upTo(alone ? from + 1 : suspect);
    }
    return outcome!;
  }

  /** If the worker is lost, the smallest finding so far stands. */
  async shrink(finding: Finding, improve: (smaller: Finding) => void): Promise<void> {
    await this.call({ kind: "shrink", finding }, improve);
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((lane) => lane.stop()));
  }

  private async call(
    request: Request,
    improve?: (finding: Finding) => void,
  ): Promise<Tally | undefined | Loss> {
    const lane = this.idle.pop()!;
    const outcome = await lane.call(request, improve);
    this.idle.push(lane);
    return outcome;
  }

  private blame({ kind, reason, during }: Loss): Tally {
    if (!during) throw new Error(`a worker could not start: ${reason}`);
    const { plan } = this.setup;
    const engine = this.engineNames[during.engine]!;
    const finding = findingOf(during.program, specimensOf(plan).at(during.program), {
      verdict: { kind, pattern: `${kind} ${engine}, with its worker` },
      results: [{ engine, status: "crash", message: reason, output: "", steps: 0 }],
    });
    return { ...emptyTally(), programs: 1, failures: 1, findings: [finding] };
  }
}
