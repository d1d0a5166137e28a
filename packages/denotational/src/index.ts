export * from "./fokkinga/index.ts";
