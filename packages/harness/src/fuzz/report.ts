// What a campaign found, as plain data. docs/fuzzing.md describes the format. Combining is
// commutative and associative, so the result does not depend on how the work was divided.
import { type Either, left, right } from "fp-ts/lib/Either.js";
import type { InferOutput } from "valibot";
import type { findingSchema, reportSchema } from "./read-report.ts";

/** It changes when a reader would misread a report. A field that one may ignore is no such change. */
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

const ruleFilesOf = ({ replay }: Report): string[] =>
  replay.filter((_, at) => replay[at - 1] === "--rules");

/** How `b` shows that it is not of `a`'s campaign. */
function difference(a: Report, b: Report): string | undefined {
  const [first, second] = [a.provenance, b.provenance];
  if (first && second && first.concord !== second.concord) {
    return `Concord ${second.concord} made it, not ${first.concord}`;
  }
  for (const key of shared) {
    const [expected, found] = [JSON.stringify(a[key]), JSON.stringify(b[key])];
    if (expected !== found) return `${key} ${found}, not ${expected}`;
  }
  const [expected, found] = [ruleFilesOf(a), ruleFilesOf(b)];
  if (expected.length !== found.length) {
    return `its --rules were ${found.join(", ") || "none"}, not ${expected.join(", ") || "none"}`;
  }
  if (!first || !second) return undefined;
  const at = first.rules.findIndex((hash, at) => hash !== second.rules[at]);
  if (at >= 0)
    return `its --rules ${found[at]} had other contents than the earlier ${expected[at]}`;
  const engine = a.engines.find((name) => first.engines[name] !== second.engines[name]);
  return engine && `the file of its engine ${engine} had other contents`;
}

const unverifiedIn = ({ provenance, unverified = [], shards }: Report): readonly number[] =>
  provenance ? unverified : shards.parts;

const inOrder = (...lists: (readonly number[])[]): number[] => lists.flat().sort((x, y) => x - y);

/** Joins shards of one campaign. `seconds` is their sum. */
export function mergeReports(a: Report, b: Report): Either<string, Report> {
  const differs = difference(a, b);
  if (differs) return left(`it is of another campaign: ${differs}`);
  const { of } = a.shards;
  if (b.shards.of !== of) return left(`it is one of ${b.shards.of} shards, not of ${of}`);
  const twice = b.shards.parts.find((part) => a.shards.parts.includes(part));
  if (twice !== undefined) return left(`shard ${twice}/${of} is there twice`);
  const tally = addTallies(a, b);
  const endings = ["interrupt", "failures", "time", "count"] as const;
  // Provenance is kept, so that every later shard is held to it in whatever order they come.
  const provenance = a.provenance ?? b.provenance;
  const unverified = inOrder(unverifiedIn(a), unverifiedIn(b));
  return right({
    ...a,
    ...(provenance && { provenance }),
    ...(provenance && unverified.length > 0 && { unverified }),
    ...tally,
    shards: { parts: inOrder(a.shards.parts, b.shards.parts), of },
    seconds: Math.round((a.seconds + b.seconds) * 1000) / 1000,
    ended: endings.find((ending) => ending === a.ended || ending === b.ended)!,
    findings: distinctFindings(tally.findings),
  });
}
