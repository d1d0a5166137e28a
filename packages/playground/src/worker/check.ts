// Runs a program on each engine, and compares, as `concord check` does.
import type { Diagnostic } from "@concord/core";
import {
  conflict,
  defaultFuel,
  enginesFor,
  firstDifference,
  groupByAnswer,
  readProgram,
  type Result,
  type Verdict,
  verdictOf,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import { editedEngine, type Session } from "../session/session.ts";
import { runnerNamed } from "./runners.ts";
import { isStackOverflow } from "./stack-overflow.ts";

export interface Row {
  readonly engine: string;
  /** Absent while the engine runs. */
  readonly result?: Result;
  /** Whether the result holds only the start of a long value or output. */
  readonly isCut?: boolean;
  /** Whether it conflicts with the commonest answer, or crashed. */
  readonly dissents?: boolean;
}

/** Where two answers part: the text that they share just before, and how each goes on. */
export interface Parting {
  readonly part: "output" | "value";
  readonly common: string;
  readonly sides: readonly { readonly engine: string; readonly rest: string }[];
}

export interface CheckState {
  readonly fault?: Diagnostic;
  readonly warnings?: readonly Diagnostic[];
  readonly rows: readonly Row[];
  readonly verdict?: Verdict;
  readonly parting?: Parting | undefined;
}

const shown = { text: 20_000, aroundParting: 30 };

const cut = (text: string): string =>
  text.length > shown.text ? `${text.slice(0, shown.text)}…` : text;

export const abridged = (result: Result): Result => ({
  ...result,
  output: cut(result.output),
  ...(result.value !== undefined && { value: cut(result.value) }),
});

export function check(
  input: Omit<Session, "valueRestriction">,
  report: (state: CheckState) => void,
): CheckState {
  const read = readProgram(input.text, input.language, input);
  if (isLeft(read)) return { fault: read.left, rows: [] };
  const program = read.right;
  const warnings = "warnings" in program ? program.warnings : [];
  const names = [...enginesFor(program).map(({ name }) => name), ...input.variants, editedEngine];
  const engines = [...new Set(names)].flatMap((name) => runnerNamed(name, input.rules) ?? []);

  const rows: Row[] = engines.map(({ name }) => ({ engine: name }));
  const results: Result[] = [];
  // The slow ones go last, so that most of the table fills at once.
  const slow = (name: string): number => Number(name.startsWith("msos"));
  for (const engine of engines.toSorted((a, b) => slow(a.name) - slow(b.name))) {
    report({ warnings, rows });
    const at = engines.indexOf(engine);
    const result = engine.run(program, { fuel: defaultFuel });
    if (result.status === "crash" && isStackOverflow(result.message))
      throw new Error(result.message);
    const isCut = Math.max(result.output.length, result.value?.length ?? 0) > shown.text;
    results[at] = result;
    rows[at] = { engine: engine.name, result: abridged(result), isCut };
  }

  const groups = groupByAnswer(results).map(([first]) => first!);
  // An unfinished run conflicts with little, so it makes a poor standard.
  const usual = groups.find(({ status }) => status !== "out-of-fuel") ?? groups[0]!;
  const dissents = (result: Result): boolean =>
    result.status === "crash" || (result.status !== "unsupported" && conflict(usual, result));
  const dissenter = results.find(dissents);
  return {
    warnings,
    rows: rows.map((row, at) => ({ ...row, dissents: dissents(results[at]!) })),
    verdict: verdictOf(results),
    parting: dissenter && partingOf(usual, dissenter),
  };
}

/** There is none where the table shows the difference at a glance. */
function partingOf(a: Result, b: Result): Parting | undefined {
  const { part, offset } = firstDifference(a, b);
  if (part === "status" || offset < 8) return undefined;
  const start = Math.max(0, offset - shown.aroundParting);
  return {
    part,
    common: (start > 0 ? "…" : "") + a[part]!.slice(start, offset),
    sides: [a, b].map((result) => ({
      engine: result.engine,
      rest: result[part]!.slice(offset, offset + shown.aroundParting),
    })),
  };
}
