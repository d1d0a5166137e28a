// A worker is a thread. With a plug-in engine that thread has a process to itself, since one large
// allocation aborts a whole process, and a thread cannot be stopped inside a blocking call.
import { fork } from "node:child_process";
import { closeSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { hasOwnGroup, killGroup, temporaryFolder, writing } from "../external/clean-up.ts";
import { workerLimits } from "../worker-limits.ts";
import type { Reply, Request, Setup } from "./protocol.ts";
import { type Medium, Pulse, pulseBytes } from "./pulse.ts";

export interface Started {
  readonly pulse: Pulse;
  send(request: Request): void;
  stop(): Promise<void>;
}

export type Start = (setup: Setup, hear: (reply: Reply) => void) => Started;

const entry = new URL("./worker.mjs", import.meta.url);

/** The pulse's file, in the process that inherits it. */
const pulseDescriptor = 4;

/** Buffers are outside the heap, so the whole process has a bound too. */
const mostResidentMb = 2 * workerLimits.maxOldGenerationSizeMb;
const millisecondsBetweenWeighings = 50;

function thread(setup: Setup, hear: (reply: Reply) => void, medium: Medium): Started {
  const workerData = { ...setup, medium };
  const worker = new Worker(entry, { workerData, resourceLimits: workerLimits, stdout: true });
  // What a user's engine logs must stay out of the report.
  worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
  worker
    .on("message", hear)
    .on("error", (error: NodeJS.ErrnoException | undefined) => {
      const costly = error?.code === "ERR_WORKER_OUT_OF_MEMORY";
      hear({ kind: "died", reason: `the worker died: ${error?.message}`, costly });
    })
    .on("exit", (code) => {
      hear({ kind: "died", reason: `the worker exited with code ${code}`, costly: false });
    });
  return {
    pulse: new Pulse(medium),
    send: (request) => worker.postMessage(request),
    stop: async () => void (await worker.terminate()),
  };
}

export const startThread: Start = (setup, hear) =>
  thread(setup, hear, new SharedArrayBuffer(pulseBytes));

export const startProcess: Start = (setup, hear) => {
  const folder = temporaryFolder();
  const file = writing(() => openSync(join(folder, "pulse"), "w+"));
  rmSync(folder, { recursive: true, force: true });
  const child = fork(fileURLToPath(entry), [JSON.stringify(setup)], {
    detached: hasOwnGroup,
    serialization: "advanced",
    stdio: ["ignore", 2, 2, "ipc", file],
  });
  const die = (how: string): void =>
    hear({ kind: "died", reason: `the worker's process ${how}`, costly: true });
  child
    .on("message", hear)
    .on("error", (error) => die(`failed: ${error.message}`))
    .on("close", (code, signal) =>
      die(signal ? `was ended by ${signal}, perhaps out of memory` : `exited with code ${code}`),
    );
  return {
    pulse: new Pulse(file),
    // If the process has gone, "close" says why.
    send: (request) => child.send(request, () => {}),
    stop() {
      killGroup(child.pid);
      closeSync(file);
      return Promise.resolve();
    },
  };
};

/** The main thread of a worker's process. It passes messages on, and ends when the command does. */
export function relay(): void {
  const tell = (reply: Reply): void => void process.send!(reply, undefined, undefined, () => {});
  const worker = thread(JSON.parse(process.argv[2]!) as Setup, tell, pulseDescriptor);
  process.on("message", (request: Request) => worker.send(request));
  setInterval(() => {
    if (!process.connected) killGroup(process.pid);
    if (process.memoryUsage.rss() < mostResidentMb * 2 ** 20) return;
    const reason = `the worker is out of memory: it may use ${mostResidentMb} MiB`;
    tell({ kind: "died", reason, costly: true });
  }, millisecondsBetweenWeighings);
}
