export { printSml } from "./sml/print-sml.ts";
export { sketchTerm } from "./sml/sketch-term.ts";
export { beyondTarget } from "./endings.ts";
export * from "./standalone.ts";
export { expectedOutput } from "./expected-output.ts";
export { printBatch } from "./print-batch.ts";
export * from "./targets.ts";
export { newExceptionOf, operandsOf } from "./shapes.ts";
