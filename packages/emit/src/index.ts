export { beyondTarget } from "./endings.ts";
export { expectedOutput } from "./expected-output.ts";
export { printBatch } from "./print-batch.ts";
export { printSml } from "./sml/print-sml.ts";
export { type Standalone, standaloneText } from "./standalone.ts";
export { printStandalone, standalone, type Target, targets } from "./targets.ts";
