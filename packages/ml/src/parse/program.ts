import { attempt, type Diagnostic } from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import type { Declaration, Program, Type } from "../syntax.ts";
import { withinStack } from "../within-stack.ts";
import { checkDepth } from "./check-depth.ts";
import { declarations } from "./declarations.ts";
import { expression } from "./expressions.ts";
import { endOfInput, Tokens } from "./tokens.ts";
import { type } from "./types.ts";

const closers = [")", "]", "}", "end", "in", "then", "else", "of", "|", "=>", ",", "and"];

/** Declarations and expressions, up to a semicolon at the top level or the end of the text. */
export const phrase = (tokens: Tokens): Program =>
  withinStack(
    () => tokens.peek().span,
    () => items(tokens),
  );

function items(tokens: Tokens): Program {
  const all: Declaration[] = [];
  for (;;) {
    for (const declaration of declarations(tokens, "top")) all.push(declaration);
    const first = tokens.peek();
    if (first.kind === "end" || first.text === ";") break;
    if (closers.includes(first.text)) tokens.unexpected("a declaration or an expression");
    all.push({ kind: "expression", expression: expression(tokens), span: tokens.since(first) });
  }
  checkDepth(all);
  return all;
}

export const program = (tokens: Tokens): Program => tokens.separated(";", phrase).flat();

export const parseSml = (text: string): Either<Diagnostic, Program> =>
  attempt(() => program(new Tokens(text)));

export const parseSmlType = (text: string): Either<Diagnostic, Type> =>
  attempt(() => {
    const tokens = new Tokens(text);
    const parsed = type(tokens);
    return tokens.peek().kind === "end" ? parsed : tokens.unexpected(endOfInput);
  });
