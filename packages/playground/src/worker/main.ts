import { jobs, type Reply, type Request } from "./jobs.ts";
import { isStackOverflow, tooDeep } from "./stack-overflow.ts";

const send = (reply: Reply): void => postMessage(reply);

async function serve({ name, input }: Request): Promise<void> {
  try {
    const state = await jobs[name](input as never, (state) => send({ state, done: false }));
    send({ state, done: true });
  } catch (error) {
    const fault = String(error);
    send({ failure: isStackOverflow(fault) ? tooDeep : `internal error: ${fault}`, done: true });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
