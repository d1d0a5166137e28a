export type { MsosEngine } from "./engine.ts";
export { readFuncons } from "./notation/read-funcons.ts";
export { escapeLatex } from "./report/escape-latex.ts";
export { listRules, type RuleFormat, ruleFormats, ruleTopics } from "./report/list-rules.ts";
export { printFuncons } from "./terms/print-term.ts";
export type { Term as FunconTerm } from "./terms/term.ts";
export { toFuncons } from "./to-funcons.ts";
export { firstAmbiguity, firstDifference, transitionsOf } from "./transitions.ts";
export {
  type ModuleName,
  msos,
  msosEncoded,
  msosEngines,
  msosNaive,
  msosReset,
  msosRule34,
  msosWithout,
} from "./variants.ts";
