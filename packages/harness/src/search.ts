// `@concord/harness/search`. It is apart so that a command that searches for nothing starts sooner.
export { closePair } from "./equiv/closing.ts";
export { type EquivReport, searchContexts } from "./equiv/search.ts";

export { runCampaign, type Searcher, type Stretch } from "./fuzz/campaign.ts";
export { type Examination, examine, faultOf } from "./fuzz/examine.ts";
export { defaultPlan, generators, type Plan, sharedFeatures, specimensOf } from "./fuzz/plan.ts";
export { emptyTally, mergeReports, reportVersion } from "./fuzz/report.ts";
export type { Finding, Report as FuzzReport, Tally } from "./fuzz/report.ts";
export { findingOf, localSearcher, type Sketch, sketchOf } from "./fuzz/searcher.ts";
export { Witness } from "./fuzz/shrink.ts";
export { shrinkSource } from "./fuzz/shrink-source.ts";
export { sourceOf, type Specimen } from "./fuzz/specimen.ts";
export { tidyNames } from "./fuzz/tidy-names.ts";

export {
  checkTheorem,
  defaultCount,
  leastNontrivial,
  type TheoremOptions,
  type TheoremReport,
} from "./theorems/check-theorem.ts";
export { theorems } from "./theorems/registry.ts";
export type { Amendment, Theorem } from "./theorems/theorem.ts";

export {
  allFeatures,
  blockSize,
  type Feature,
  smallerBlocks,
  smallerTerms,
} from "./generators/index.ts";
