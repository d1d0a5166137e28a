// The parts of the definitions that the paper's lemmas speak of, exported as `fokkinga`.
export { withContinuations } from "./engines.ts";
export { Env, type EscapeKey } from "./environment.ts";
export { constructOf, Run } from "./run.ts";
export { continuationMeanings, type Definition, type Meaning, type Revision } from "./section-4.ts";
export { section5 } from "./section-5.ts";
export { section6 } from "./section-6.ts";
export { section7 } from "./section-7.ts";
export { section8, section8AsPrinted } from "./section-8.ts";
export { apply, type Cont, type Final, force, nullc, type State } from "./state.ts";
export type { Id } from "./table.ts";
