/** Bounds on input and on what a run may build. docs/languages.md states them for users. */
export const limits = {
  /** Bytes in a source file. */
  fileSize: 16 * 2 ** 20,
  /**
   * Levels of nesting, in source text and in the core term that a front end returns. A pass over
   * such a term may recurse on its nesting, but must loop over declarations, operands and arms.
   */
  nesting: 1000,
  /** Syntax nodes that macros and functors may produce. */
  expansion: 2_000_000,
  /** Bits in an integer. */
  integerBits: 2 ** 20,
  /** Elements in a list or vector that one call makes from a count or from a string. */
  elements: 15_000_000,
  /** Characters in a string, or in a printed value. */
  stringLength: 2 ** 25,
  /** Characters of output that one run keeps for comparison. */
  output: 2 ** 25,
} as const;
