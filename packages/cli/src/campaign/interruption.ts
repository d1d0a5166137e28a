import { parentPort, type Worker } from "node:worker_threads";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a search that Ctrl-C, or a scheduler, ends in good order. A second signal ends it at once. */
export async function interruptibly<T>(search: (interrupt: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = (): void => signals.forEach((signal) => process.off(signal, stop));
  const stop = (): void => {
    // Not at once: `signal-exit` hears this signal too, and ends the process if it listens alone.
    process.nextTick(stopListening);
    controller.abort();
  };
  for (const signal of signals) process.on(signal, stop);
  parentPort?.once("message", stop).unref();
  parentPort?.postMessage("interruptible");
  try {
    return await search(controller.signal);
  } finally {
    stopListening();
  }
}

/** Only the main thread gets signals. It passes one on, once the worker's search has begun. */
export function forwardInterruption(worker: Worker, exited: Promise<unknown>): void {
  worker.once("message", () => {
    void interruptibly((interrupt) => {
      interrupt.addEventListener("abort", () => worker.postMessage("interrupt"));
      return exited;
    });
  });
}
