export * from "./arbitraries.ts";
export { enumerateTerms, type EnumerationOptions } from "./enumerate.ts";
export { allFeatures, type Feature, features } from "./features.ts";
export { hasType } from "./has-type.ts";
export { smallerTerms } from "./smaller-terms.ts";
export { showTermType, type TermType, termTypes } from "./type.ts";
export { holeName, plug } from "./typed/contexts.ts";
export type { TermOptions } from "./typed/generate.ts";
export type { UntypedOptions } from "./untyped.ts";
