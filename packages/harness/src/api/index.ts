// What `import … from "concord"` gives. Programs are written against this, so it stays small.
export type { Answer, Outcome, SourceError, Value } from "@concord/core";
export type { Report } from "../check.ts";
export type { Language } from "../program.ts";
export type { Result } from "../runner.ts";
export type { TheoremReport } from "../theorems/check-theorem.ts";
export type { Theorem } from "../theorems/theorem.ts";
export type { Verdict } from "../verdict.ts";
export { arbitraries } from "./arbitraries.ts";
export type {
  Declaration,
  Engine,
  EngineWith,
  Feature,
  Host,
  Lambda,
  Program,
  Subject,
  Term,
} from "./opt-in.ts";
export { check, checkTheorem, run } from "./running.ts";
export { infer, parse, print } from "./text.ts";
