import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { LimitReached, reservedBytes } from "@concord/core";
import type { Runner, RunOptions } from "@concord/harness";
import { flush } from "./terminal.ts";

/** How much of V8's heap a run may keep alive. The collector needs the rest. */
const liveShare = 0.6;
/** How far past its bound the heap may grow before it is collected and measured. */
const garbageAllowance = 1.25;

/**
 * Stops a run that keeps more than `allowed` bytes alive. By default that is one which would take
 * the whole process down, as endless recursion does. It gives the bytes that are still free.
 */
export function guardMemory(allowed = Infinity): number {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const most = Math.min(allowed, liveShare * limit);
  const free = garbageAllowance * most - used - reservedBytes();
  if (free > 0) return free;
  // What an earlier run left behind must not count against this one.
  collectGarbage();
  if (getHeapStatistics().used_heap_size + reservedBytes() < most) return 0;
  throw new LimitReached(`out of memory (a run may hold ${Math.round(most / 2 ** 20)} MiB)`);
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
