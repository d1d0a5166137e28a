import { blockPrimitives } from "./block.ts";
import { comparisonPrimitives } from "./comparisons.ts";
import { dataPrimitives } from "./data.ts";
import { encodingPrimitives } from "./encoding.ts";
import { exitPrimitives } from "./exit.ts";
import { integerPrimitives } from "./integers.ts";
import type { Primitive } from "./primitive.ts";
import { schemePrimitives } from "./scheme/index.ts";
import { tagPrimitives } from "./tags.ts";
import { textPrimitives } from "./text.ts";

export { asBoolean } from "./comparisons.ts";
export { expected, type Primitive } from "./primitive.ts";
export { asString } from "./text.ts";

export const primitives = {
  ...integerPrimitives,
  ...comparisonPrimitives,
  ...textPrimitives,
  ...dataPrimitives,
  ...tagPrimitives,
  ...schemePrimitives,
  ...blockPrimitives,
  ...encodingPrimitives,
  ...exitPrimitives,
};

export type PrimitiveName = keyof typeof primitives;

export const primitiveNamed = (name: string): Primitive | undefined =>
  Object.hasOwn(primitives, name) ? primitives[name as PrimitiveName] : undefined;
