export { type BasisStructure, smlBasis } from "./basis/catalogue.ts";
export type { Discipline } from "./discipline.ts";
export { parseSml, parseSmlType } from "./parse/program.ts";
export { readSml } from "./read-sml.ts";
export type * as sml from "./syntax.ts";
export type { Phrase } from "./session/phrase.ts";
export { type Boundary, type Kept, SmlSession } from "./session/session.ts";
export { type Ending, endingOf } from "./session/timestamps.ts";
