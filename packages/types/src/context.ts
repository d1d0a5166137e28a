import type { Discipline, Span } from "@concord/core";
import { type Entry, Environment } from "./environment.ts";
import type { Solver } from "./solver/solver.ts";
import type { Type } from "./solver/type.ts";

/** The type system in force. The last two are never offered: they only help to explain errors. */
export interface Rules {
  readonly continuations: Discipline;
  readonly valueRestriction: boolean;
  /** Each top-level declaration before this offset has run under a delimiter of its own. */
  readonly phraseStart?: number | undefined;
  /** Each use of a delimited operator gets its own answer type. */
  readonly manyAnswerTypes?: boolean;
  /** `callcc (fn k => e)` is typed as `letcc k in e end`. */
  readonly callccIsLetcc?: boolean;
}

/** What a program does at the default tag. Any other tag carries its answer type in its own type. */
export interface Delimited {
  /** The type of every delimiter with the default tag. */
  readonly answer: Type;
  /** The first use of `prompt` or its kin, or of `defaultTag`. */
  delimiter?: Span;
  /** The first use of `shift` or its kin, of `abort`, or of `defaultTag`. */
  capture?: Span;
  /** The first of those that is applied outside every function, and so outside every delimiter. */
  topLevelCapture?: Span;
  /** Whether anything is called, outside every function, once an operator has been used. */
  mayRun?: boolean;
}

export interface Context {
  readonly solver: Solver;
  readonly rules: Rules;
  readonly delimited: Delimited;
  readonly environment: Environment;
  /** The written type variables in scope. */
  readonly typeVariables: ReadonlyMap<string, Type>;
  /** The structures being declared, outermost first. */
  readonly path: readonly string[];
  readonly inFunction: boolean;
}

/** A new scope, to which more can be added. */
export const within = (context: Context, entries: Iterable<Entry> = []): Context => ({
  ...context,
  environment: new Environment(entries, context.environment),
});
