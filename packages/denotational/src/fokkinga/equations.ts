// The parts of the definitions that the paper's lemmas speak of, exported as `fokkinga`.
export { Env, type EscapeKey } from "./environment.ts";
export { constructOf, constructs, Run } from "./run.ts";
export { continuationMeanings, type Definition, type Meaning } from "./section-4.ts";
export { section5 } from "./section-5.ts";
export { section6 } from "./section-6.ts";
export { section7 } from "./section-7.ts";
export { section8 } from "./section-8.ts";
export { apply, type Cont, type Final, force, nullc, type State } from "./state.ts";
