export { blockToCore } from "./block-to-core.ts";
export { printC } from "./c/print-c.ts";
export { checkScopes } from "./check-scopes.ts";
export * from "./levels.ts";
export { printBlock, sketchStatement } from "./print-block.ts";
export { readBlock } from "./read/read-block.ts";
export { Scope } from "./scope.ts";
export * from "./substatements.ts";
export type * from "./syntax.ts";
