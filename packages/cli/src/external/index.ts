export { type Agreed, agreedOutcome } from "./agreed.ts";
export { type Implementation, openImplementation } from "./implementation.ts";
export { batchSize, type FailedTrial, isFailed, judge } from "./judge.ts";
export { renderTrial } from "./render-trial.ts";
export { shrinkAgainst } from "./shrink-against.ts";
