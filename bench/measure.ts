import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type Command = readonly [string, ...string[]];

export interface Measurement {
  readonly seconds: number;
  readonly mebibytes: number;
  readonly stdout: string;
}

export const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

export const concord = (...args: string[]): Command => [
  process.execPath,
  inRepository("dist/cli.js"),
  ...args,
];

const scratch = mkdtempSync(join(tmpdir(), "concord-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name: string, text: string): string {
  const path = join(scratch, name);
  writeFileSync(path, text);
  return path;
}

/** One run's wall-clock time, with its peak resident memory from GNU time. */
export function measure(command: Command): Measurement {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync("time", ["-f", "%M", ...command], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error("the benchmarks need GNU time (Debian: apt-get install time)");
  if (status !== 0) throw new Error(`${command.join(" ")} exited with ${status}:\n${stderr}`);
  return { seconds, mebibytes: Number(stderr.trimEnd().split("\n").at(-1)) / 1024, stdout };
}

/** Noise only ever adds time, so the fastest run is the best estimate. */
export const fastestOf = (runs: number, command: Command): Measurement =>
  Array.from({ length: runs }, () => measure(command)).reduce((best, run) =>
    run.seconds < best.seconds ? run : best,
  );

export function expectOutput(what: string, actual: string, expected: string): void {
  if (actual === expected) return;
  throw new Error(`${what} printed ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

export const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
