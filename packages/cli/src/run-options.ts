import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { LimitReached, reservedBytes } from "@concord/core";
import type { Runner, RunOptions } from "@concord/harness";
import { flush } from "./terminal.ts";

/**
 * Stops a run that would otherwise take the whole process down, as endless recursion does. It gives
 * the bytes that are still free.
 */
function guardMemory(): number {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const free = 0.75 * limit - used - reservedBytes();
  if (free > 0) return free;
  // What an earlier run left behind must not count against this one.
  collectGarbage();
  if (getHeapStatistics().used_heap_size + reservedBytes() < 0.6 * limit) return 0;
  throw new LimitReached(
    `out of memory (the heap is limited to ${Math.round(limit / 2 ** 20)} MiB)`,
  );
}

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

/** For runs that may be long. On the command line, a fuel of 0 is no bound. */
export const runOptions = (fuel: number): RunOptions => ({
  fuel: fuel === 0 ? Infinity : fuel,
  poll() {
    flush();
    return guardMemory();
  },
});

/** For a search, which chooses the other options of each run itself. */
export function polled(engine: Runner): Runner {
  const { poll } = runOptions(0);
  return { ...engine, run: (program, options) => engine.run(program, { ...options, poll }) };
}
