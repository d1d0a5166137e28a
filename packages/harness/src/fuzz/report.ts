// What a campaign found, as plain data. docs/fuzzing.md describes the format. Combining is
// commutative and associative, so the result does not depend on how the work was divided.
import type { Discipline } from "@concord/core";
import { type Either, left, right } from "fp-ts/lib/Either.js";
import type { Language } from "../program.ts";
import type { Result } from "../runner.ts";
import type { Fault } from "./examine.ts";
import type { Plan } from "./plan.ts";

export const reportVersion = 1;

export interface Finding extends Fault {
  /** The number of the generated program that it came from. */
  readonly index: number;
  /** Findings with the same pattern and the same operators are duplicates. */
  readonly operators: readonly string[];
  readonly language: Language;
  readonly source: string;
  /** The discipline under which `source` is read. */
  readonly continuations: Discipline;
  readonly results: readonly Result[];
  /** Its number of nodes, and that of the generated program. */
  readonly size: number;
  readonly originalSize: number;
  /** Whether shrinking ran to its end. */
  readonly shrunk: boolean;
  /** Whether `source`, read back, showed the same fault. Shrinking finds that out. */
  readonly replays?: boolean;
  /** Where it was saved. */
  readonly file?: string;
  /** If an external implementation is at fault: the file that it ran, and a bug report's lines. */
  readonly external?: {
    readonly program: string;
    readonly extension: string;
    readonly expected: string;
    readonly report: readonly string[];
  };
}

const counters = [
  "programs",
  "inconclusive",
  "failures",
  "captured",
  "resumed",
  "nontrivial",
  "compared",
] as const;

export type Counts = Record<(typeof counters)[number], number>;

export interface Tally extends Readonly<Counts> {
  /** For each engine that has run and names its rules, those that never fired. */
  readonly unfired: Readonly<Record<string, readonly string[]>>;
  readonly findings: readonly Finding[];
}

export interface Report extends Plan, Tally {
  readonly version: typeof reportVersion;
  readonly engines: readonly string[];
  /** The external implementation, if there was one. It ran the `compared` programs. */
  readonly against?: string;
  /** The arguments that make `check` run the same engines. */
  readonly replay: readonly string[];
  /** It covers the shards `parts`, counted from 1, out of `of`. */
  readonly shards: { readonly parts: readonly number[]; readonly of: number };
  readonly seconds: number;
  readonly ended: "count" | "time" | "failures" | "interrupt";
}

const countsBy = (count: (name: keyof Counts) => number): Counts =>
  Object.fromEntries(counters.map((name) => [name, count(name)])) as Counts;

export const emptyTally = (): Tally & Counts => ({
  ...countsBy(() => 0),
  unfired: {},
  findings: [],
});

export function addTallies(a: Tally, b: Tally): Tally {
  const common = new Map(Object.entries(a.unfired));
  for (const [engine, rules] of Object.entries(b.unfired)) {
    common.set(engine, common.get(engine)?.filter((rule) => rules.includes(rule)) ?? rules);
  }
  const unfired = Object.fromEntries(common);
  const findings = [...a.findings, ...b.findings];
  return { ...countsBy((name) => a[name] + b[name]), unfired, findings };
}

/** The smallest of each set of duplicates, smallest first. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings
    .toSorted((a, b) => a.size - b.size || a.index - b.index)
    .filter(({ pattern, operators }) => {
      const signature = `${pattern} ${operators.join()}`;
      return !seen.has(signature) && seen.add(signature);
    });
}

/** What must be equal for two reports to be shards of one campaign. */
const shared = [
  "seed",
  "generator",
  "features",
  "size",
  "continuations",
  "engines",
  "against",
] as const;

/** Joins shards of one campaign. `seconds` is their sum. */
export function mergeReports(a: Report, b: Report): Either<string, Report> {
  for (const key of shared) {
    const [first, second] = [JSON.stringify(a[key]), JSON.stringify(b[key])];
    if (first !== second) return left(`it is of another campaign: ${key} ${second}, not ${first}`);
  }
  const { of } = a.shards;
  if (b.shards.of !== of) return left(`it is one of ${b.shards.of} shards, not of ${of}`);
  const twice = b.shards.parts.find((part) => a.shards.parts.includes(part));
  if (twice !== undefined) return left(`shard ${twice}/${of} is there twice`);
  const tally = addTallies(a, b);
  const endings = ["interrupt", "failures", "time", "count"] as const;
  return right({
    ...a,
    ...tally,
    shards: { parts: [...a.shards.parts, ...b.shards.parts].sort((x, y) => x - y), of },
    seconds: Math.round((a.seconds + b.seconds) * 1000) / 1000,
    ended: endings.find((ending) => ending === a.ended || ending === b.ended)!,
    findings: distinctFindings(tally.findings),
  });
}
