export {
  evaluationContexts,
  termsWithTypes,
  type TypedTerm,
  typedTerms,
  typedValues,
  untypedTerms,
} from "./arbitraries.ts";
export { enumerateTerms } from "./enumerate.ts";
export { allFeatures, type Feature } from "@concord/core";
export { hasType } from "./has-type.ts";
export { smallerTerms } from "./smaller-terms.ts";
export { showTermType, type TermType, termTypes } from "./type.ts";
export { plug } from "./typed/contexts.ts";
export type { TermOptions } from "./typed/generate.ts";
export { blockPrograms } from "./block-programs.ts";
export { blockSize, smallerBlocks } from "./block-smaller.ts";
