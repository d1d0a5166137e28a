export * from "./check-theorem.ts";
export { theorems } from "./registry.ts";
export type * from "./theorem.ts";
