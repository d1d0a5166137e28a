export * from "./fuzz/index.ts";
export * from "./generators/index.ts";
export * from "./theorems/index.ts";
