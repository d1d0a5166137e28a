// What a campaign found, as plain data. docs/fuzzing.md describes the format. Combining is
// commutative and associative, so the result does not depend on how the work was divided.
import { type Either, left, right } from "fp-ts/lib/Either.js";
import type { InferOutput } from "valibot";
import type { findingSchema, reportSchema } from "./read-report.ts";

export const reportVersion = 1;

export type Finding = Readonly<InferOutput<typeof findingSchema>>;
export type Report = Readonly<InferOutput<typeof reportSchema>>;
export type Tally = Pick<Report, keyof Counts | "unfired" | "findings">;

export const counters = [
  "programs",
  "inconclusive",
  "failures",
  "captured",
  "resumed",
  "nontrivial",
  "compared",
] as const;

export type Counts = Record<(typeof counters)[number], number>;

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
