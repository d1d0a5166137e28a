// Reads a report back, checking every field that merging and printing rely on.
import { type Either, left, right } from "fp-ts/lib/Either.js";
import { languages } from "../program.ts";
import { type Report, reportVersion } from "./report.ts";

type Check = (value: unknown) => boolean;

const number: Check = (value) => Number.isFinite(value) && (value as number) >= 0;
const string: Check = (value) => typeof value === "string";
const word: Check = (value) => typeof value === "string" && /^\w+$/.test(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;
const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
const listOf =
  (element: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(element);
const having =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([key, check]) => check(value[key]));

const result = having({
  engine: string,
  status: oneOf("value", "exception", "wrong", "unsupported", "out-of-fuel", "crash"),
  value: optional(string),
  message: optional(string),
  output: string,
  steps: number,
});

const finding = having({
  index: number,
  kind: oneOf("disagreement", "crash", "lag", "hang"),
  pattern: string,
  operators: listOf(string),
  language: oneOf(...languages),
  source: string,
  continuations: oneOf("cont", "void", "poly"),
  results: listOf(result),
  size: number,
  originalSize: number,
  file: optional(string),
  external: optional(
    having({ program: string, extension: word, expected: string, report: listOf(string) }),
  ),
});

const fields: Record<Exclude<keyof Report, "version">, Check> = {
  seed: number,
  generator: string,
  features: listOf(string),
  size: number,
  continuations: oneOf("any", "cont", "void", "poly"),
  engines: listOf(string),
  against: optional(string),
  replay: listOf(string),
  shards: having({ parts: listOf(number), of: number }),
  seconds: number,
  ended: oneOf("count", "time", "failures", "interrupt"),
  programs: number,
  inconclusive: number,
  failures: number,
  captured: number,
  resumed: number,
  nontrivial: number,
  compared: number,
  unfired: (value) => isObject(value) && Object.values(value).every(listOf(string)),
  findings: listOf(finding),
};

/** The report on the last line of what `concord fuzz --json` printed. */
export function readReport(text: string): Either<string, Report> {
  let report: unknown;
  try {
    report = JSON.parse(text.trim().split("\n").at(-1)!);
  } catch {
    return left("its last line is not JSON: make reports with `concord fuzz --json`");
  }
  if (!isObject(report) || !number(report.version)) return left("it is not a fuzzing report");
  if (report.version !== reportVersion) {
    return left(`its format is version ${String(report.version)}, and not ${reportVersion}`);
  }
  const faulty = Object.entries(fields).find(([key, check]) => !check(report[key]));
  return faulty ? left(`its \`${faulty[0]}\` is missing or malformed`) : right(report as never);
}
