import { comparisonPrimitives } from "../comparisons.ts";
import { integerPrimitives } from "../integers.ts";
import { textPrimitives } from "../text.ts";
import { callPrimitives } from "./calls.ts";
import { schemeDataPrimitives } from "./data.ts";
import { faultPrimitives } from "./faults.ts";
import { labelPrimitives } from "./labels.ts";
import { schemePredicates } from "./predicates.ts";
import { schemeTextPrimitives } from "./text.ts";

const basic = {
  ...callPrimitives,
  ...schemeDataPrimitives,
  ...schemePredicates,
  ...schemeTextPrimitives,
  ...labelPrimitives,
};

export const schemePrimitives = {
  ...basic,
  ...faultPrimitives({
    ...basic,
    ...integerPrimitives,
    ...comparisonPrimitives,
    ...textPrimitives,
  }),
};
