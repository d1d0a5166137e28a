// Fokkinga, "On the use of continuations in mathematical semantics". Read state.ts and
// environment.ts for the domains, and then one file for each section of the paper.
export { escapeEngines } from "./engines.ts";
export * as fokkinga from "./equations.ts";
