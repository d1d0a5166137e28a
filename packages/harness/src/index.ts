// Reading, running and comparing programs. Whatever generates programs is in search.ts.
export { escapeLatex, listRules, type RuleFormat, ruleFormats, ruleTopics } from "@concord/msos";
export { type InferOptions, inferSml, inferTerm, type ProgramTypes } from "@concord/types";

export * from "./check.ts";
export * from "./engines.ts";
export * from "./program.ts";
export * from "./runner.ts";
export * from "./trace.ts";
export * from "./translate.ts";
export * from "./verdict.ts";
