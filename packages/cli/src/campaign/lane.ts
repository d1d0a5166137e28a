// One worker, started when it is first needed and again whenever it is lost.
import type { Finding, Sketch } from "@concord/harness/search";
import { BadInput } from "../bad-input.ts";
import type { Answers, Reply, Request, Setup } from "./protocol.ts";
import { type Activity, loading } from "./pulse.ts";
import type { Start, Started } from "./start-worker.ts";

/** A worker that died or stopped answering. */
export class Loss {
  constructor(
    readonly kind: "crash" | "hang",
    readonly reason: string,
    /** Whether it would take too long to meet this on program after program. */
    readonly costly: boolean,
    /** What the worker last began, if anything. */
    readonly during: Activity | undefined,
    readonly candidate: Sketch | undefined,
  ) {}
}

const looksASecond = 10;
const secondsToStart = 60;

/** Loading an engine may mean compiling it, which takes longer than a run. */
const secondsToLoad = (secondsToRun: number): number => Math.max(10, 6 * secondsToRun);

export class Lane {
  private worker: Started | undefined;
  /** This belongs to the request in hand. */
  private onReply: ((reply: Reply) => void) | undefined;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(
    private readonly start: Start,
    private readonly setup: Setup,
    /** How long one engine may take over one program. */
    private readonly seconds: number,
  ) {}

  call<Asked extends Request>(
    request: Asked,
    improve?: (finding: Finding) => void,
  ): Promise<Answers[Asked["kind"]] | Loss> {
    const worker = (this.worker ??= this.started());
    const { pulse } = worker;
    const before = pulse.activity().beats;
    worker.send(request);
    return new Promise((resolve, reject) => {
      const lose = (kind: Loss["kind"], reason: string, costly: boolean): void => {
        const last = pulse.activity();
        const during = last.beats > 0 ? last : undefined;
        const candidate = last.beats > before ? pulse.candidate() : undefined;
        void this.stop().then(() => resolve(new Loss(kind, reason, costly, during, candidate)));
      };
      // Looks are counted instead of time, so that a suspended process does not seem to hang.
      let [seen, still] = [before, 0];
      this.watchdog = setInterval(() => {
        const now = pulse.activity();
        [seen, still] = [now.beats, now.beats === seen ? still + 1 : 0];
        const allowed = this.secondsFor(now, before);
        if (still > allowed * looksASecond) lose("hang", `no answer in ${allowed} s`, true);
      }, 1000 / looksASecond);
      this.onReply = (reply) => {
        switch (reply.kind) {
          case "smaller":
            return improve?.(reply.finding);
          case "done":
            this.dropRequest();
            return resolve(reply.answer as Answers[Asked["kind"]]);
          case "refused":
            // An engine that has loaded once is not bad input, whatever it does now.
            if (request.kind !== "names") return lose("crash", reply.message, true);
            return void this.stop().then(() => reject(new BadInput(reply.message, reply.file)));
          case "died":
            return lose("crash", reply.reason, reply.costly);
        }
      };
    });
  }

  /** A request in hand gets no answer. */
  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    this.dropRequest();
    await worker?.stop();
  }

  private dropRequest(): void {
    clearInterval(this.watchdog);
    this.onReply = undefined;
  }

  private secondsFor({ beats, program }: Activity, before: number): number {
    if (beats === 0) return Math.max(this.seconds, secondsToStart);
    return program === loading || beats === before ? secondsToLoad(this.seconds) : this.seconds;
  }

  private started(): Started {
    const worker = this.start(this.setup, (reply) => {
      if (this.worker !== worker) return;
      if (this.onReply) this.onReply(reply);
      else if (reply.kind === "died") void this.stop();
    });
    return worker;
  }
}
