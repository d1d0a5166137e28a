import type { Either } from "fp-ts/lib/Either.js";
import { attempt, type Diagnostic } from "../../source/diagnostic.ts";
import type { Declaration, Program, Type } from "../syntax.ts";
import { checkDepth } from "./check-depth.ts";
import { declarations } from "./declarations.ts";
import { expression } from "./expressions.ts";
import { endOfInput, Tokens } from "./tokens.ts";
import { type } from "./types.ts";

const closers = [")", "]", "}", "end", "in", "then", "else", "of", "|", "=>", ",", "and"];

/** Declarations and expressions, up to the end of the text. */
export function program(tokens: Tokens): Program {
  const all: Declaration[] = [];
  for (;;) {
    for (const declaration of declarations(tokens, "modules")) all.push(declaration);
    if (tokens.peek().kind === "end") break;
    if (closers.includes(tokens.peek().text)) tokens.unexpected("a declaration or an expression");
    const first = tokens.peek();
    all.push({ kind: "expression", expression: expression(tokens), span: tokens.since(first) });
  }
  checkDepth(all);
  return all;
}

export const parseSml = (text: string): Either<Diagnostic, Program> =>
  attempt(() => program(new Tokens(text)));

export const parseSmlType = (text: string): Either<Diagnostic, Type> =>
  attempt(() => {
    const tokens = new Tokens(text);
    const parsed = type(tokens);
    return tokens.peek().kind === "end" ? parsed : tokens.unexpected(endOfInput);
  });
