export { blockToCore } from "./block-to-core.ts";
export { checkScopes, spanOf } from "./check-scopes.ts";
export { coreToBlock, coreToJumpFreeBlock, decodeAnswer } from "./from-core/core-to-block.ts";
export { admits, type BlockLevel, blockLevels, leastLevel, type LeastLevel } from "./levels.ts";
export { printBlock, sketchStatement } from "./print-block.ts";
export { readBlock } from "./read/read-block.ts";
export { sequenceOf, statementsOf, substatements } from "./substatements.ts";
export type {
  Assignment,
  Block,
  BlockDeclaration,
  BlockExpression,
  BlockProgram,
  Call,
  Identifier,
  ProcedureDeclaration,
  Statement,
  VariableDeclaration,
} from "./syntax.ts";
export { isExpressionNode } from "./syntax.ts";
