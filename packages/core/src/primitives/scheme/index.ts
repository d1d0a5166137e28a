import { callPrimitives } from "./calls.ts";
import { schemeDataPrimitives } from "./data.ts";
import { schemePredicates } from "./predicates.ts";
import { schemeTextPrimitives } from "./text.ts";

export const schemePrimitives = {
  ...callPrimitives,
  ...schemeDataPrimitives,
  ...schemePredicates,
  ...schemeTextPrimitives,
};
