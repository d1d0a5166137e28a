export { cps } from "./javascript/cps.ts";
export { cpsPrinted } from "./printed/cps-printed.ts";
export { cpsTransform } from "./printed/transform.ts";
export { hasSimpleType, translatedType } from "./typing/type-assignment.ts";
export { computationType, showSimpleType, type SourceType, translateType } from "./typing/types.ts";
