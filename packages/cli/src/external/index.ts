export { type Agreed, agreedOutcome } from "./agreed.ts";
export { type AgainstOptions, type Implementation, openImplementation } from "./implementation.ts";
export { batchSize, type FailedTrial, isFailed, judge, type Trial } from "./judge.ts";
export { renderTrial, trialJson } from "./render-trial.ts";
export { programSize, shrinkAgainst } from "./shrink-against.ts";
