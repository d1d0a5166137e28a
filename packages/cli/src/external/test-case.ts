import { type Diagnostic, nodesOf, type Outcome, primitives, type Term } from "@concord/core";
import {
  expectedOutput,
  type Program,
  standalone,
  type Standalone,
  type Target,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import type { Input } from "../sources.ts";
import type { Agreed } from "./agreed.ts";

/** A program in an implementation's language, and what it must print. */
export interface TestCase {
  readonly standalone: Standalone;
  readonly expected: string;
  /** How many steps the semantics took. */
  readonly steps: number;
}

/** Why a program can say nothing about an implementation. */
export interface Untestable {
  readonly reason: string;
  /** Where it needs what the target cannot express. */
  readonly refusal?: Diagnostic;
}

/** `outcome` is the answer on which the semantics agree. */
export function testCase(
  program: Program,
  outcome: Outcome,
  target: Target,
): TestCase | Untestable {
  if ("funcons" in program) return { reason: "funcon terms run only on the msos engines" };
  const source = "term" in program ? program.term : program.block;
  const printed = standalone(source, target);
  if (isLeft(printed)) return { reason: printed.left.message, refusal: printed.left };
  const expected = expectedOutput(outcome, target);
  if (expected === undefined) return { reason: "nothing is expected of a program that goes wrong" };
  return { standalone: printed.right, expected, steps: outcome.steps };
}

const isExit = (term: Term): boolean =>
  term.kind === "operation" && term.operator === primitives.exit;

/** A Scheme or Racket file needs no translation for an implementation of its own language. */
export function asWritten(
  { language, text }: Input,
  { program, outcome: { status, output, steps } }: Agreed,
  target: Target,
): TestCase | undefined {
  const isOwn = language === (target === "guile" ? "scheme" : target);
  if (!isOwn || language === "sml" || status !== "value") return undefined;
  // An `exit` would end the process before it has printed the mark that ends a program.
  if ("term" in program && [...nodesOf(program.term)].some(isExit)) return undefined;
  const [start = ""] = /^(?:\s|;.*\n)*#lang .*/.exec(text) ?? [];
  const header = start || (language === "racket" && "#lang racket\n(require racket/control)");
  const body = text.slice(start.length);
  return {
    standalone: { header: header ? [header] : [], body, expression: "" },
    expected: output,
    steps,
  };
}
