// Starts the built `concord playground`, as a user would. `npm test` builds it first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cli } from "../../cli/test/concord.ts";

export async function serve() {
  const server = spawn(process.execPath, [cli, "playground", "--port", "0"]);
  const ended = once(server, "close");
  const [printed] = await Promise.race([once(server.stdout, "data"), ended]);
  return {
    printed: String(printed),
    address: String(printed).trim(),
    stop: () => (server.kill(), ended),
  };
}
