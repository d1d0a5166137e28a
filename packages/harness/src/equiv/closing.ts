// Two open terms are equivalent exactly when their closures `fn x => … => M` are.
import type { Diagnostic, Term } from "@concord/core";
import { parseSml, readSml } from "@concord/ml";
import { inferSml } from "@concord/types";
import { type Either, isLeft, isRight, left, right } from "fp-ts/lib/Either.js";
import type { ReadOptions } from "../program.ts";

export interface ClosedTerm {
  readonly term: Term;
  /** As SML prints it, if there is one. */
  readonly type: string | undefined;
}

export interface ClosedPair {
  /** The free variables of either text, in order of appearance. Both terms are functions of them. */
  readonly variables: readonly string[];
  readonly terms: readonly [ClosedTerm, ClosedTerm];
}

/** Only a program's final expression may have free variables. A fault comes with the index of its text. */
export function closePair(
  texts: readonly [string, string],
  options: ReadOptions,
): Either<{ readonly text: number; readonly diagnostic: Diagnostic }, ClosedPair> {
  for (const variables: string[] = []; ;) {
    const closed = texts.map((text) => close(text, variables, options));
    const [a, b] = closed;
    if (isRight(a!) && isRight(b!)) return right({ variables, terms: [a.right, b.right] });
    const text = closed.findIndex(isLeft);
    const diagnostic = closed.filter(isLeft)[0]!.left;
    const name = /^unbound variable `([\w']+)`$/.exec(diagnostic.message)?.[1];
    if (name === undefined || variables.includes(name)) return left({ text, diagnostic });
    variables.push(name);
  }
}

function close(
  text: string,
  variables: readonly string[],
  options: ReadOptions,
): Either<Diagnostic, ClosedTerm> {
  const program = parseSml(text);
  if (isLeft(program)) return program;
  const last = program.right.at(-1);
  if (last?.kind !== "expression") {
    const span = last?.span ?? { start: 0, end: 0 };
    return left({ span, message: "a term to compare must end in an expression" });
  }
  const [at, binders] = [last.span.start, variables.map((name) => `fn ${name} => `).join("")];
  const closed = text.slice(0, at) + binders + text.slice(at);
  const term = readSml(closed, options);
  if (isLeft(term)) {
    const unshifted = (offset: number): number => (offset > at ? offset - binders.length : offset);
    const { span, message, hint } = term.left;
    return left({
      span: { start: unshifted(span.start), end: unshifted(span.end) },
      message,
      hint,
    });
  }
  // Inside a function, the term need not have the type of the program's own delimiter.
  const types = inferSml(`${text.slice(0, at)}val hole = fn () => ${closed.slice(at)}`, options);
  const thunk = isRight(types) ? types.right.bindings.at(-1) : undefined;
  return right({ term: term.right, type: thunk?.type.slice("unit -> ".length) });
}
