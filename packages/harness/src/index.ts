// Reading, running and comparing programs. Whatever generates programs is in search.ts.
export { leastLevel, type LeastLevel, printBlock } from "@concord/block";
export {
  beyondTarget,
  expectedOutput,
  printBatch,
  printSml,
  standalone,
  type Standalone,
  standaloneText,
  type Target,
  targets,
} from "@concord/emit";
export {
  type Boundary,
  type Ending,
  endingOf,
  isOwnValue,
  type Kept,
  markingOwnValue,
  type Phrase,
  SmlSession,
} from "@concord/ml";
export { escapeLatex, listRules, type RuleFormat, ruleFormats, ruleTopics } from "@concord/msos";
export { type InferOptions, inferSml, type ProgramTypes } from "@concord/types";

export {
  type Attempt,
  checkProgram,
  enginesFor,
  planCheck,
  type Report,
  tentativeMemory,
} from "./check.ts";
export {
  allEngines,
  defaultEngines,
  engineNamed,
  msosNamed,
  usualEngine,
  weakerDefinitions,
  withRules,
} from "./engines.ts";
export { defaultFuel } from "./fuel.ts";
export {
  extensions,
  type Language,
  languageNamed,
  languages,
  notationOf,
  type Program,
  readProgram,
} from "./program.ts";
export { coreOfBlock, coreRunner, type Result, type Runner, type RunOptions } from "./runner.ts";
export { type TracedStep, type TraceEnd, traceProgram } from "./trace.ts";
export {
  translateProgram,
  type Translation,
  type TranslationTarget,
  translationTargets,
} from "./translate.ts";
export {
  conflict,
  firstDifference,
  groupByAnswer,
  isFinished,
  type Verdict,
  verdictOf,
} from "./verdict.ts";
