import { runInNewContext } from "node:vm";

/** Runs a task that never yields, and gives `undefined` if Ctrl-C stops it. */
export function interruptibly<Result>(task: () => Result): Result | undefined {
  // In raw mode, Ctrl-C would be a key waiting to be read, and not a signal.
  const wasRaw = process.stdin.isRaw;
  if (wasRaw) process.stdin.setRawMode(false);
  try {
    return runInNewContext("task()", { task }, { breakOnSigint: true }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    return undefined;
  } finally {
    if (wasRaw) process.stdin.setRawMode(true);
  }
}
