// The stored form of a report, from which its types are derived. docs/fuzzing.md describes it.
import { allFeatures } from "@concord/core";
import { type Either, left, right } from "fp-ts/lib/Either.js";
import * as v from "valibot";
import { languages } from "../program.ts";
import type { Result } from "../runner.ts";
import { generators } from "./plan.ts";
import { counters, type Report, reportVersion } from "./report.ts";

const listOf = <T>(element: v.GenericSchema<T>): v.GenericSchema<readonly T[]> => v.array(element);
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const strings = listOf(v.string());
const discipline = v.picklist(["cont", "void", "poly"]);

const result: v.GenericSchema<Result> = v.object({
  engine: v.string(),
  status: v.picklist(["value", "exception", "wrong", "unsupported", "out-of-fuel", "crash"]),
  value: v.optional(v.string()),
  exitStatus: v.optional(v.number()),
  message: v.optional(v.string()),
  output: v.string(),
  steps: amount,
});

export const findingSchema = v.object({
  /** The number of the generated program that it came from. */
  index: amount,
  kind: v.picklist(["disagreement", "crash", "lag", "hang"]),
  /** Findings with the same pattern and the same operators are duplicates. */
  pattern: v.string(),
  operators: strings,
  language: v.picklist(languages),
  source: v.string(),
  /** The discipline under which `source` is read. */
  continuations: discipline,
  results: listOf(result),
  /** Its number of nodes, and that of the generated program. */
  size: amount,
  originalSize: amount,
  /** Whether shrinking ran to its end. */
  shrunk: v.boolean(),
  /** Whether `source`, read back, showed the same fault. Shrinking finds that out. */
  replays: v.optional(v.boolean()),
  /** Where it was saved. */
  file: v.optional(v.string()),
  /** If an external implementation is at fault: the file that it ran, and a bug report's lines. */
  external: v.optional(
    v.object({
      program: v.string(),
      extension: v.pipe(v.string(), v.regex(/^\w+$/)),
      expected: v.string(),
      report: strings,
    }),
  ),
});

export const reportSchema = v.object({
  version: v.literal(reportVersion),
  seed: amount,
  generator: v.picklist(generators),
  features: listOf(v.picklist(allFeatures)),
  size: amount,
  continuations: v.picklist(["any", ...discipline.options]),
  engines: strings,
  /** Concord's version, and hashes of the rule files and of each plug-in. Older reports lack it. */
  provenance: v.optional(
    v.object({ concord: v.string(), rules: strings, engines: v.record(v.string(), v.string()) }),
  ),
  /** The shards that had no provenance, if others had. */
  unverified: v.optional(listOf(amount)),
  /** The external implementation, if there was one. It ran the `compared` programs. */
  against: v.optional(v.string()),
  /** The arguments that make `check` run the same engines. */
  replay: strings,
  /** It covers the shards `parts`, counted from 1, out of `of`. */
  shards: v.object({ parts: listOf(amount), of: amount }),
  seconds: amount,
  ended: v.picklist(["count", "time", "failures", "interrupt"]),
  ...v.entriesFromList(counters, amount),
  /** For each engine that has run and names its rules, those that never fired. */
  unfired: v.record(v.string(), strings),
  findings: listOf(findingSchema),
});

/** The report on the last line of what `concord fuzz --json` printed. */
export function readReport(text: string): Either<string, Report> {
  const last = text.trim().split("\n").at(-1);
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), last);
  if (!json.success)
    return left("its last line is not JSON: make reports with `concord fuzz --json`");
  const report = json.output;
  if (!v.is(v.object({ version: amount }), report)) return left("it is not a fuzzing report");
  if (report.version !== reportVersion) {
    return left(`its format is version ${report.version}, and not ${reportVersion}`);
  }
  // The input is kept, since the schema's output would drop the fields that it does not name.
  const field = v.safeParse(reportSchema, report).issues?.[0].path?.[0].key as string | undefined;
  return field ? left(`its \`${field}\` is missing or malformed`) : right(report as Report);
}
