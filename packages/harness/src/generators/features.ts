/**
 * What generated programs may use, besides functions, polymorphic `let`, `if`, small integers and
 * booleans.
 */
export const features = {
  callcc: "letcc and throw",
  shift: "shift and reset",
  control: "control and prompt",
  abort: "abort",
  exceptions: "exception declarations, raise and handle",
  refs: "ref, ! and :=",
  print: "print",
  data: "tuples, records, lists, options and case",
  recursion: "recursive and mutually recursive functions",
  text: "strings and characters",
  bignums: "integers too large for a machine word",
} as const;

export type Feature = keyof typeof features;

export const allFeatures = Object.keys(features) as readonly Feature[];

/** How continuations are typed: Duba and Harper, section 2. */
export type ContinuationTyping = "cont" | "void" | "poly";
