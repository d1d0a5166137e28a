// The two searches, each through the commands that a user would type.
import { spawnSync } from "node:child_process";
import { isLeft } from "fp-ts/lib/Either.js";
import type { FuzzReport, TheoremReport } from "../../packages/harness/src/search.ts";
import { type Discipline, sizeOf } from "../../packages/core/src/index.ts";
import { parse } from "../built-api.ts";

export const limitSeconds = 60;

export interface Catch {
  readonly programs: number;
  /** Wall-clock, from starting Node to having the shrunk program. */
  readonly seconds: number;
  readonly nodes: number;
  readonly source: string;
  /** Whether another build passes the test that this one failed. */
  passesOn(cli: string): boolean;
}

export interface Hunt {
  /** The arguments of a run of the usual length, which a correct build passes. */
  control(seed: number): string[];
  /** Gives nothing if the time runs out first. */
  search(cli: string, seed: number): Catch | undefined;
}

/** Exit status 1 is a finding. Any other failure is not one, and stops the benchmark. */
function run<Line>(cli: string, args: string[], seconds: number): Line[] | undefined {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [cli, ...args, "--json"], {
    encoding: "utf8",
    timeout: Math.max(1, Math.ceil(seconds * 1000)),
    killSignal: "SIGKILL",
  });
  if (error && "code" in error && error.code === "ETIMEDOUT") return undefined;
  if (error || (status !== 0 && status !== 1) || stdout === "")
    throw new Error(
      `concord ${args.join(" ")} exited with ${status}:\n${error?.message ?? stderr}`,
    );
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line) as Line);
}

const statusOf = (cli: string, args: string[], input = ""): number | null =>
  spawnSync(process.execPath, [cli, ...args], { input }).status;

export const passes = (cli: string, args: string[]): boolean => statusOf(cli, args) === 0;

function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

const fuzz = (seed: number): string[] => ["fuzz", "--jobs", "1", "--seed", `${seed}`];

export const fuzzing: Hunt = {
  control: fuzz,
  search(cli, seed) {
    const elapsed = stopwatch();
    const args = [...fuzz(seed), "--time", `${limitSeconds}`, "--max-failures", "1"];
    const report = run<FuzzReport>(cli, args, limitSeconds)?.at(-1);
    if (!report?.findings[0]) return undefined;
    const { source, size, language, continuations } = report.findings[0];
    const check = ["check", "-", "--lang", language, "--continuations", continuations];
    return {
      programs: report.programs,
      seconds: elapsed(),
      nodes: size,
      source,
      // A bug may show by ending, or misprinting in, a program that is rightly endless.
      passesOn(other) {
        const status = statusOf(other, check, source);
        return status === 0 || status === 3;
      },
    };
  },
};

const family = "inference";

/** The claims about type inference in turn, each with its usual count, and again with a new seed. */
export const refuting: Hunt = {
  control: (seed) => ["theorems", family, "--seed", `${seed}`],
  search(cli, firstSeed) {
    const claims = run<TheoremReport>(cli, ["theorems", family, "--list"], limitSeconds)!;
    const elapsed = stopwatch();
    for (let seed = firstSeed, programs = 0; ; seed += 1000) {
      for (const { name } of claims) {
        const args = ["theorems", name, "--seed", `${seed}`];
        const [report] = run<TheoremReport>(cli, args, limitSeconds - elapsed()) ?? [];
        if (!report) return undefined;
        programs += report.cases;
        const source = report.counterexample;
        if (source === null) continue;
        const passesOn = (other: string): boolean => passes(other, args);
        return { programs, seconds: elapsed(), nodes: nodesIn(source), source, passesOn };
      }
    }
  },
};

/** A counterexample names its discipline in a comment, unless that is `cont`. */
function nodesIn(source: string): number {
  const continuations = (/--continuations (\w+)/.exec(source)?.[1] ?? "cont") as Discipline;
  const read = parse(source, { continuations });
  if (isLeft(read)) throw new Error(`${read.left.message}, in the counterexample ${source}`);
  if (read.right.language !== "sml") throw new Error(`the counterexample is not SML: ${source}`);
  return sizeOf(read.right.term);
}
