// A plug-in engine may recurse on the host's stack, and a worker thread's is four times the main
// thread's. So a command that names one starts again in a worker, and has the stack of `fuzz`.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { isMainThread, Worker } from "node:worker_threads";
import { exitCodes, exitWith } from "./bad-input.ts";
import { forwardInterruption } from "./campaign/interruption.ts";
import type { EngineOptions } from "./options.ts";
import { isPlugIn } from "./select-engines.ts";
import { complain, writeAll } from "./terminal.ts";
import { workerLimits } from "./worker-limits.ts";

type Action<Options> = (operands: string[], options: Options) => Promise<void>;

export const withWorkerStack =
  <Options extends EngineOptions>(action: Action<Options>): Action<Options> =>
  (operands, options) => {
    if (isMainThread && options.engine?.some(isPlugIn)) return startAgain();
    // A worker's own console holds its lines back until the engine returns, which it may never do.
    if (!isMainThread) globalThis.console = new Console(unbuffered(1), unbuffered(2));
    return action(operands, options);
  };

const unbuffered = (descriptor: 1 | 2): Writable =>
  new Writable({
    write(chunk: Buffer, _, done) {
      writeAll(descriptor, chunk.toString());
      done();
    },
  });

async function startAgain(): Promise<void> {
  const worker = new Worker(new URL("./cli.js", import.meta.url), {
    argv: process.argv.slice(2),
    resourceLimits: { stackSizeMb: workerLimits.stackSizeMb },
  });
  worker.on("error", (error) => {
    complain(`concord: the engine crashed: ${String(error)}`);
    exitWith(exitCodes.failure);
  });
  const exited = new Promise<number>((resolve) => worker.on("exit", resolve));
  forwardInterruption(worker, exited);
  exitWith(await exited);
}
