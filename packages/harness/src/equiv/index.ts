export { type ClosedPair, closePair } from "./closing.ts";
export { type Distinction, type EquivReport, searchContexts } from "./search.ts";
