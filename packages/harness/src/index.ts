export { escapeLatex, listRules, type RuleFormat, ruleFormats, ruleTopics } from "@concord/msos";
export { type InferOptions, inferSml, inferTerm, type ProgramTypes } from "@concord/types";

export * from "./check.ts";
export * from "./engines.ts";
export * from "./program.ts";
export * from "./runner.ts";
export * from "./trace.ts";
export * from "./translate.ts";
export * from "./verdict.ts";

export * from "./equiv/index.ts";
export * from "./fuzz/index.ts";
export * from "./generators/index.ts";
export * from "./theorems/index.ts";
