// What scripts/bundle-playground.mjs builds into the page.

/** The bundle of worker/main.ts. */
declare const WORKER_CODE: string;

/** The programs and rule files under examples/. */
declare const EXAMPLE_FILES: readonly { readonly path: string; readonly text: string }[];
