import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { LimitReached } from "@concord/core";
import type { RunOptions } from "@concord/harness";
import { flush } from "./terminal.ts";

/** Stops a run that would otherwise take the whole process down, as endless recursion does. */
function guardMemory(): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < 0.75 * limit) return;
  // What an earlier run left behind must not count against this one.
  collectGarbage();
  if (getHeapStatistics().used_heap_size < 0.6 * limit) return;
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
    guardMemory();
  },
});
