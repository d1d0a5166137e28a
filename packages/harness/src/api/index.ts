// What `import … from "concord"` gives. Programs are written against this, so it stays small.
export type {
  Answer,
  Declaration,
  Engine,
  Host,
  Lambda,
  Outcome,
  SourceError,
  Term,
  Value,
} from "@concord/core";
export type { Report } from "../check.ts";
export type { Feature } from "@concord/core";
export type { Language, Program } from "../program.ts";
export type { Result } from "../runner.ts";
export type { TheoremReport } from "../theorems/check-theorem.ts";
export type { Theorem } from "../theorems/theorem.ts";
export type { Verdict } from "../verdict.ts";
export { arbitraries } from "./arbitraries.ts";
export { check, checkTheorem, run } from "./running.ts";
export { infer, parse, print, type Subject } from "./text.ts";
