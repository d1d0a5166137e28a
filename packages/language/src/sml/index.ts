export type * as sml from "./syntax.ts";
export { parseSml, parseSmlType } from "./parse/program.ts";

/** Duba and Harper's three ways to type a continuation: section 2's `cont`, `void` and `poly`. */
export type Discipline = "cont" | "void" | "poly";

// PENDING: replaced by the SML front end.
export const readSml = (_text: string, _options: { continuations?: Discipline } = {}): never => {
  throw new Error("the SML front end is not written yet");
};
