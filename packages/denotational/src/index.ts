export { denotational } from "./duba-harper/denotational.ts";
export * from "./fokkinga/index.ts";
