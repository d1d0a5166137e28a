// A worker's thread. It loads its own engines, and serves one request at a time.
import { parentPort, workerData } from "node:worker_threads";
import { checkProgram, readProgram, type Runner } from "@concord/harness";
import { localSearcher, sharedFeatures, sketchOf, type Specimen } from "@concord/harness/search";
import { isLeft } from "fp-ts/lib/Either.js";
import { BadInput } from "../bad-input.ts";
import { selectEngines } from "../select-engines.ts";
import type { Answers, Reply, Request, Searched, Setup } from "./protocol.ts";
import { loading, type Medium, Pulse } from "./pulse.ts";

const { plan, engines, keepsPasses, medium } = workerData as Setup & { medium: Medium };
const pulse = new Pulse(medium);
const reply = (message: Reply): void => parentPort!.postMessage(message);

export async function serve(): Promise<void> {
  try {
    const loaded = await selectEngines(engines, undefined, (at) => pulse.beat(loading, at));
    const answer = answering(loaded);
    parentPort!.on("message", (request: Request) => {
      void answer(request).then((answer) => reply({ kind: "done", answer }));
    });
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    reply({ kind: "refused", message: error.message, file: error.file });
  }
}

function answering(loaded: Runner[]): (request: Request) => Promise<Answers[Request["kind"]]> {
  let index = 0;
  let shrinking = false;
  let noted: unknown;
  const runners = loaded.map((engine, position): Runner => ({
    ...engine,
    run(program, options) {
      // Any other program is the last candidate, read back from its text.
      if (shrinking && program !== noted && "continuations" in program) {
        pulse.note(() => sketchOf((noted = program as Specimen)));
      }
      pulse.beat(index, position);
      return engine.run(program, options);
    },
  }));

  const passes: Searched["passes"][number][] = [];
  const features = sharedFeatures(plan.features, runners);
  const searcher = localSearcher({ ...plan, features }, runners, {
    onStart: (started) => (index = started),
    ...(keepsPasses && {
      onPass: (index, _, { results }) => passes.push({ index, results }),
      sliceMilliseconds: Infinity,
    }),
  });

  return async (request) => {
    shrinking = request.kind === "shrink";
    switch (request.kind) {
      case "names":
        return runners.map(({ name, features }) => ({ name, features }));
      case "search": {
        const tally = await searcher.search(request.stretch, request.unfired);
        return { tally, passes: passes.splice(0) };
      }
      case "shrink":
        await searcher.shrink(request.finding, (finding) => reply({ kind: "smaller", finding }));
        return undefined;
      case "run": {
        const { program, fuel } = request;
        const read = readProgram(program.source, program.language, program);
        return isLeft(read) ? [] : checkProgram(read.right, runners, { fuel }).results;
      }
    }
  };
}
