// A run's memory is measured every so many steps. One primitive can take more than all of those, so
// it says first what it will take. Primitives have no host, hence this state: runs never interleave.
import { limits } from "../limits.ts";
import { LimitReached } from "./halt.ts";

/** Generous sizes in V8, in bytes. */
export const bytesIn = {
  character: 2,
  /** In an array that grows. */
  slot: 24,
  /** A small object with its array, as a list's cell is, or an entry in a table. */
  node: 112,
} as const;

const leastBetweenPolls = 2 ** 22;
/** Of the bytes that a poll finds free, the share that may be reserved before the next. */
const shareBetweenPolls = 1 / 8;

let poll: (() => void) | undefined;
let untilPoll = leastBetweenPolls;
let awaited = 0;

/** Runs `run`, with `during` as the poll that `reserve` calls. */
export function polling<T>(during: () => void, run: () => T): T {
  const outer = poll;
  poll = during;
  noteFree(0);
  try {
    return run();
  } finally {
    poll = outer;
  }
}

export function noteFree(bytes: number): void {
  untilPoll = Math.max(leastBetweenPolls, shareBetweenPolls * bytes);
}

/** Announces an allocation. It does not return if the run's poll finds no room for it. */
export function reserve(bytes: number): void {
  if ((untilPoll -= bytes) > 0) return;
  noteFree(0);
  awaited = bytes;
  try {
    poll?.();
  } finally {
    awaited = 0;
  }
}

/** What a poll must count as taken already. */
export const reservedBytes = (): number => awaited;

export function checkElementCount(count: number | bigint): void {
  if (count <= limits.elements) return;
  throw new LimitReached(`a list or vector may be made with at most ${limits.elements} elements`);
}

export function checkStringLength(length: number, what = "a string"): void {
  if (length <= limits.stringLength) return;
  throw new LimitReached(`${what} may have at most ${limits.stringLength} characters`);
}
