import type * as sml from "./syntax.ts";

export type { sml };
export { type BasisValue, smlBasis } from "./basis/catalogue.ts";
export {
  type Constructors,
  emptyShape,
  resolve,
  type Shape,
  type Test,
} from "./elaborate/patterns.ts";
export { Place, withAliases } from "./elaborate/places.ts";
export { branch } from "./elaborate/tests.ts";
export { checkDepth } from "./parse/check-depth.ts";
export { expression } from "./parse/expressions.ts";
export type { Token } from "./parse/lexer.ts";
export { parseSml, parseSmlType } from "./parse/program.ts";
export { endOfInput, Tokens } from "./parse/tokens.ts";
export { readSml } from "./read-sml.ts";
export { isOwnValue, markingOwnValue } from "./session/own-value.ts";
export type { Phrase } from "./session/phrase.ts";
export { type Boundary, type Kept, SmlSession } from "./session/session.ts";
export { type Ending, endingOf } from "./session/timestamps.ts";
export { nodesOfSyntax } from "./syntax-nodes.ts";
export { withinStack } from "./within-stack.ts";
