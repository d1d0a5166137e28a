export { closePair } from "./closing.ts";
export { type EquivReport, searchContexts } from "./search.ts";
