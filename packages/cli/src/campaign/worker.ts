// A worker thread of `concord fuzz`. It loads its own engines, and serves one request at a time.
import { parentPort, workerData } from "node:worker_threads";
import type { Runner } from "@concord/harness";
import { localSearcher } from "@concord/harness/search";
import { selectEngines } from "../select-engines.ts";
import { type Reply, type Request, type Setup, slots } from "./protocol.ts";

const { plan, engines, pulse } = workerData as Setup;
const reply = (message: Reply): void => parentPort!.postMessage(message);

const withPulse = (engine: Runner, position: number): Runner => ({
  ...engine,
  run(program, options) {
    pulse[slots.runs]!++;
    pulse[slots.engine] = position;
    return engine.run(program, options);
  },
});

const searcher = localSearcher(plan, (await selectEngines(engines)).map(withPulse), {
  onStart: (index) => (pulse[slots.program] = index),
});

async function serve(request: Request): Promise<void> {
  if (request.kind === "search") {
    return reply({ kind: "done", tally: await searcher.search(request.stretch, request.unfired) });
  }
  await searcher.shrink(request.finding, (finding) => reply({ kind: "smaller", finding }));
  reply({ kind: "done" });
}

parentPort!.on("message", (request: Request) => void serve(request));
