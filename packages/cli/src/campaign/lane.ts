// One worker thread, started when it is first needed and again whenever it is lost.
import { Worker } from "node:worker_threads";
import type { Finding, Tally } from "@concord/harness/search";
import { workerLimits } from "../worker-limits.ts";
import { type Reply, type Request, type Setup, slots } from "./protocol.ts";

/** A worker that died or stopped answering, and what it was running, if it had begun. */
export class Loss {
  constructor(
    readonly kind: "crash" | "hang",
    readonly reason: string,
    readonly during: { readonly program: number; readonly engine: number } | undefined,
  ) {}
}

const entry = new URL("./worker.mjs", import.meta.url);

const beatsASecond = 10;
const secondsToStart = 60;

export class Lane {
  private worker: Worker | undefined;
  private readonly pulse = new Float64Array(new SharedArrayBuffer(24));
  /** These two belong to the request in hand. */
  private onReply: ((reply: Reply) => void) | undefined;
  private onLoss: ((kind: Loss["kind"], reason: string) => void) | undefined;

  constructor(
    private readonly setup: Omit<Setup, "pulse">,
    /** How long one engine may take over one program. */
    private readonly seconds: number,
  ) {}

  call(request: Request, improve?: (finding: Finding) => void): Promise<Tally | undefined | Loss> {
    const { pulse, seconds } = this;
    pulse[slots.runs] = 0;
    (this.worker ??= this.start()).postMessage(request);
    return new Promise((resolve) => {
      // Beats are counted instead of time, so that a suspended process does not seem to hang.
      let [runs, still] = [0, 0];
      const watchdog = setInterval(() => {
        [runs, still] = [pulse[slots.runs]!, pulse[slots.runs] === runs ? still + 1 : 0];
        const allowed = runs === 0 ? Math.max(seconds, secondsToStart) : seconds;
        if (still > allowed * beatsASecond) this.onLoss?.("hang", `no answer in ${allowed} s`);
      }, 1000 / beatsASecond).unref();
      const settle = (outcome: Tally | undefined | Loss): void => {
        clearInterval(watchdog);
        this.onReply = this.onLoss = undefined;
        resolve(outcome);
      };
      this.onReply = (reply) =>
        reply.kind === "done" ? settle(reply.tally) : improve?.(reply.finding);
      this.onLoss = (kind, reason) => {
        const during = { program: pulse[slots.program]!, engine: pulse[slots.engine]! };
        const loss = new Loss(kind, reason, pulse[slots.runs] === 0 ? undefined : during);
        void this.stop().then(() => settle(loss));
      };
    });
  }

  /** A request in hand gets no answer. */
  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = this.onReply = this.onLoss = undefined;
    await worker?.terminate();
  }

  private start(): Worker {
    const workerData: Setup = { ...this.setup, pulse: this.pulse };
    const worker = new Worker(entry, { workerData, resourceLimits: workerLimits, stdout: true });
    // What a user's engine logs must stay out of the report.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    const lose = (reason: string): void => {
      if (this.worker !== worker) return;
      if (this.onLoss) this.onLoss("crash", reason);
      else this.worker = undefined;
    };
    return worker
      .on("message", (reply: Reply) => this.worker === worker && this.onReply?.(reply))
      .on("error", (error) => lose(`the worker died: ${error.message}`))
      .on("exit", (code) => lose(`the worker exited with code ${code}`));
  }
}
