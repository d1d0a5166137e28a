export type { MsosEngine } from "./engine.ts";
export { readFuncons } from "./notation/read-funcons.ts";
export { printFuncons } from "./terms/print-term.ts";
export type { Term as FunconTerm } from "./terms/term.ts";
export { toFuncons } from "./to-funcons.ts";
export { msos, msosEngines } from "./variants.ts";
