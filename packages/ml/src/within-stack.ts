import { refuse, type Span } from "@concord/core";

/** Hosts differ in the class of the error, and in its words. */
const isOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|stack overflow|too much recursion/i.test(error.message);

/**
 * The limit on nesting fits Node's stack, but a worker, a browser or a deep caller may leave less.
 * If `pass` runs out, this refuses the input at the place that the pass had `reached`.
 */
export function withinStack<Result>(reached: () => Span | undefined, pass: () => Result): Result {
  try {
    return pass();
  } catch (error) {
    if (!isOverflow(error)) throw error;
    refuse(reached() ?? { start: 0, end: 0 }, "nested too deeply for the stack that is left", {
      hint: "name some of the inner parts in declarations of their own",
    });
  }
}
