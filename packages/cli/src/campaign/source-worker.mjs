// The worker's entry when Concord runs from its TypeScript sources.
import { register } from "tsx/esm/api";

register();
await import("./worker.ts");
