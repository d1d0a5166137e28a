// A worker's stack is smaller than Node's, so it may not reach the nesting that the readers allow.
// That is a limit of the page, and must not pass for a fault in an engine.

export const isStackOverflow = (message = ""): boolean =>
  /maximum call stack|too much recursion/i.test(message);

export const tooDeep = "the program is nested too deeply for a browser; try concord check";
