import { spawn } from "node:child_process";
import { cleanUp, hasOwnGroup, killGroup } from "./clean-up.ts";

export interface Bounds {
  readonly seconds: number;
  /** Of standard output and standard error together. */
  readonly bytes: number;
}

export interface Run {
  readonly program: string;
  readonly stdout: string;
  readonly stderr: string;
  readonly ending: "finished" | "failed" | "time-out" | "flood" | "not-started";
  /** How it ended, in words, unless it finished. */
  readonly reason?: string;
}

/** How long output may still arrive after the process and its group have gone. */
const drainMilliseconds = 500;

/** Runs a program with no shell and no input, and ends every process that it starts. */
export function runProcess(
  [program, ...operands]: readonly string[],
  bounds: Bounds,
  env: NodeJS.ProcessEnv,
): Promise<Run> {
  const child = spawn(program!, operands, {
    env,
    detached: hasOwnGroup,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const kill = cleanUp(() => killGroup(child.pid));

  let end: Pick<Run, "ending" | "reason"> | undefined;
  function stop(ending: Run["ending"], reason?: string): void {
    end ??= { ending, reason };
    kill();
  }

  let room = bounds.bytes;
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
    const chunks: Buffer[] = [];
    stream.on("data", (chunk: Buffer) => {
      if (room > 0) chunks.push(chunk.subarray(0, room));
      if ((room -= chunk.length) >= 0) return;
      end = { ending: "flood", reason: `printed more than ${bounds.bytes} bytes` };
      kill();
    });
    return chunks;
  });

  let timer = setTimeout(
    () => stop("time-out", `did not finish in ${bounds.seconds} s`),
    Math.min(bounds.seconds * 1000, 2 ** 31 - 1),
  );
  child.on("error", (error: NodeJS.ErrnoException) => {
    stop(
      "not-started",
      error.code === "ENOENT" ? "was not found" : `could not be started (${error.code})`,
    );
  });
  child.on("exit", (code, signal) => {
    if (code === 0) stop("finished");
    else stop("failed", signal ? `was ended by ${signal}` : `exited with code ${code}`);
    clearTimeout(timer);
    // A process that has left the group may hold the pipes open for ever.
    timer = setTimeout(
      () => setImmediate(() => child.stdio.forEach((stream) => stream?.destroy())),
      drainMilliseconds,
    );
  });
  return new Promise((resolve) =>
    child.on("close", () => {
      clearTimeout(timer);
      resolve({
        program: program!,
        ...end!,
        stdout: Buffer.concat(stdout!).toString(),
        stderr: Buffer.concat(stderr!).toString(),
      });
    }),
  );
}
