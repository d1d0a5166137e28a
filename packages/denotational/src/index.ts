// For Fokkinga's "On the use of continuations in mathematical semantics", read state.ts and
// environment.ts for the domains, and then one file for each section of the paper.
import * as fokkinga from "./fokkinga/equations.ts";

export { denotational } from "./duba-harper/denotational.ts";
export { escapeEngines } from "./fokkinga/engines.ts";
export { fokkinga };
