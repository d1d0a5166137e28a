import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { programTextForVite } from "./scripts/program-text.mjs";

export default defineConfig(({ mode }) => ({
  plugins: [programTextForVite],
  test: {
    include:
      mode === "package"
        ? ["scripts/package.test.js"]
        : ["packages/*/test/**/*.test.ts", "examples/api/*.test.ts", "released/*/*.test.ts"],
    maxWorkers: availableParallelism(),
    // No test changes a module. Loading and warming the engines for each file would only cost time.
    isolate: false,
    // No test is timed. This only ends one that hangs.
    testTimeout: 180_000,
  },
}));
