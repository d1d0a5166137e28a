export { limits } from "./limits.ts";

export * from "./source/decode.ts";
export * from "./source/diagnostic.ts";
export * from "./source/render-diagnostic.ts";
export * from "./source/source.ts";

export * from "./value/list.ts";
export * from "./value/resolve-locations.ts";
export * from "./value/show-value.ts";
export * from "./value/tag.ts";
export * from "./value/value.ts";
export * from "./primitives/index.ts";

export * as core from "./core/build.ts";
export * from "./core/free-variables.ts";
export * from "./core/recursion.ts";
export * from "./core/subterms.ts";
export type * from "./core/term.ts";

export type * from "./engine/engine.ts";
export * from "./engine/execute.ts";
export * from "./engine/halt.ts";
export type * from "./engine/step.ts";

export * from "./block/index.ts";
export * from "./print/index.ts";
export * from "./scheme/index.ts";
export * from "./sml/index.ts";
