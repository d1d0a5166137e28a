// `@concord/harness/search`. It is apart so that a command that searches for nothing starts sooner.
export * from "./equiv/index.ts";
export * from "./fuzz/index.ts";
export * from "./generators/index.ts";
export * from "./theorems/index.ts";
