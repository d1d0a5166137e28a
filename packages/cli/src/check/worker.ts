// A worker thread of `concord check`. It makes one run at a time, of input that is known to be good.
import { parentPort } from "node:worker_threads";
import {
  coreRunner,
  engineNamed,
  msosNamed,
  readProgram,
  tentativeMemory,
  withRules,
} from "@concord/harness";
import type { Either, Right } from "fp-ts/lib/Either.js";
import { guardMemory } from "../run-options.ts";
import { type Request, timed } from "./protocol.ts";

const good = <T>(read: Either<unknown, T>): T => (read as Right<T>).right;

parentPort!.on("message", (request: Request) => {
  const { input, continuations, ruleTexts, engine, fuel, tentative, progress } = request;
  const program = good(readProgram(input.text, input.language, { continuations }));
  const msos = msosNamed(engine);
  const runner = msos ? coreRunner(good(withRules(msos, ruleTexts))) : engineNamed(engine)!;
  function poll(steps: number): number {
    progress[0] = steps;
    return guardMemory(tentative ? tentativeMemory : undefined);
  }
  parentPort!.postMessage(timed(() => runner.run(program, { fuel, poll })));
});
