// The entry of a worker of `concord fuzz`: of its thread, and of its process if it has one.
import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  setFlagsFromString("--no-turbo-inlining"); // For the reason in pool.ts.
  void import("./start-worker.ts").then(({ relay }) => relay());
} else void import("./serve.ts").then(({ serve }) => serve());
