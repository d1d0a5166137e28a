// Makes the runs of a check. A short one is made at once, and the others in workers, one to a core.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { outOfSteps } from "@concord/core";
import {
  type Attempt,
  planCheck,
  type Program,
  type Report,
  type Runner,
  tentativeMemory,
} from "@concord/harness";
import { StatusLine } from "../campaign/status-line.ts";
import { guardMemory } from "../run-options.ts";
import { grouped } from "../table.ts";
import { type Request, type Subject, timed, type TimedResult } from "./protocol.ts";

/** A run of this many steps takes about as long as starting a worker. */
const shortRun = 250_000;

const redrawMilliseconds = 250;

export class Checker {
  private readonly status = new StatusLine();
  private readonly running = new Set<Request>();
  private readonly idle: Worker[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly program: Program,
    /** These may keep state or have effects, so each makes its whole run in this thread. */
    private readonly plugIns: readonly Runner[],
  ) {}

  async check(engines: readonly Runner[], fuel: number | undefined): Promise<Report> {
    const redraw = setInterval(() => this.showProgress(), redrawMilliseconds);
    try {
      const plan = planCheck(this.program, engines, fuel);
      let next = plan.next();
      while (!next.done) next = plan.next(await this.runAll(next.value));
      return next.value;
    } finally {
      clearInterval(redraw);
      this.status.clear();
      await Promise.all(this.idle.map((worker) => worker.terminate()));
    }
  }

  private showProgress(): void {
    const runs = [...this.running].map(
      ({ engine, progress }) => `${engine} at step ${grouped(progress[0]!)}`,
    );
    this.status.show(`${runs.join(", ")} of ${this.subject.input.name}`);
  }

  private async runAll(attempts: readonly Attempt[]): Promise<TimedResult[]> {
    const results = attempts.map((attempt) => this.runHere(attempt));
    const waiting = attempts.entries();
    const takeInTurn = async (): Promise<void> => {
      for (const [at, attempt] of waiting) results[at] ??= await this.runInWorker(attempt);
    };
    await Promise.all(Array.from({ length: availableParallelism() }, takeInTurn));
    return results as TimedResult[];
  }

  /** Gives nothing if a built-in engine's run proves long. It is deterministic, so it can start again. */
  private runHere({ engine, fuel: whole, tentative }: Attempt): TimedResult | undefined {
    const fuel = this.plugIns.includes(engine) ? whole : Math.min(whole, shortRun);
    const poll = (): number => guardMemory(tentative ? tentativeMemory : undefined);
    const result = timed(() => engine.run(this.program, { fuel, poll }));
    return fuel < whole && result.message === outOfSteps ? undefined : result;
  }

  private async runInWorker({ engine, fuel, tentative }: Attempt): Promise<TimedResult> {
    const progress = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
    const request: Request = { ...this.subject, engine: engine.name, fuel, tentative, progress };
    const worker = this.idle.pop() ?? new Worker(new URL("./check-worker.mjs", import.meta.url));
    const start = performance.now();
    this.running.add(request);
    worker.postMessage(request);
    try {
      const [result] = (await once(worker, "message")) as [TimedResult];
      this.idle.push(worker);
      return result;
    } catch (error) {
      // A few steps can take more than was left when memory was last measured.
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      const [steps, seconds] = [progress[0]!, (performance.now() - start) / 1000];
      return {
        engine: engine.name,
        status: "out-of-fuel",
        message: "out of memory",
        output: "",
        steps,
        seconds,
      };
    } finally {
      this.running.delete(request);
    }
  }
}
