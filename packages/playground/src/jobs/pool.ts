// Runs jobs in workers. An engine never yields, so the only way to stop one is to end its worker.
import type { Reply, Request } from "../worker/jobs.ts";

interface Job {
  readonly request: Request;
  listener: ((reply: Reply) => void) | undefined;
  /** Set while it has a worker. */
  abandon?: (() => void) | undefined;
}

const mostWorkers = 4;

/** A job that is no longer wanted gets this long to finish, which saves starting a new worker. */
const graceMilliseconds = 200;

/** Fuel bounds steps, but one step on huge numbers or strings can be slow. */
const patienceSeconds = 60;

const idle: Worker[] = [];
const queue: Job[] = [];
let busy = 0;
let script: string | undefined;

/** Returns a function that cancels the job. After that, `listener` is never called. */
export function startJob(request: Request, listener: (reply: Reply) => void): () => void {
  const job: Job = { request, listener };
  queue.push(job);
  dispatch();
  return () => {
    job.listener = undefined;
    setTimeout(() => job.abandon?.(), graceMilliseconds);
  };
}

function dispatch(): void {
  for (let job; busy < mostWorkers && (job = queue.shift());) if (job.listener) run(job);
}

function run(job: Job): void {
  script ??= URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));
  const worker = idle.pop() ?? new Worker(script);
  let watchdog: number | undefined;
  busy++;

  function release(reusable: boolean): void {
    clearTimeout(watchdog);
    worker.onmessage = worker.onerror = null;
    job.abandon = undefined;
    if (reusable) idle.push(worker);
    else worker.terminate();
    busy--;
    dispatch();
  }

  function fail(failure: string): void {
    release(false);
    job.listener?.({ failure, done: true });
  }

  function watch(): void {
    clearTimeout(watchdog);
    const failure = `there was no answer in ${patienceSeconds} seconds`;
    watchdog = window.setTimeout(() => fail(failure), 1000 * patienceSeconds);
  }

  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.done) release(true);
    else watch();
    job.listener?.(data);
  };
  worker.onerror = ({ message }) => fail(`the worker failed: ${message ?? "it did not start"}`);
  job.abandon = () => release(false);
  worker.postMessage(job.request);
  watch();
}
