// The lexical structure of section 2 of the Definition. One token is read at a time, from any offset.
import { refuse, type Span } from "@concord/core";
import type { Constant } from "../syntax.ts";
import { readNumber, readQuoted } from "./literals.ts";
import { refuseCharacter } from "./stray-characters.ts";

export type Token = { readonly span: Span; readonly text: string } & (
  | { readonly kind: "reserved" | "typeVariable" | "end" }
  | { readonly kind: "identifier"; readonly qualifiers: readonly string[]; readonly name: string }
  | { readonly kind: "constant"; readonly value: Constant["value"] }
);

const reserved: ReadonlySet<string> = new Set(
  `abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if in
  include infix infixr let local nonfix of op open orelse raise rec sharing sig signature struct
  structure then type val where while with withtype : :> | = => -> #`.split(/\s+/),
);

const blanks = /\s*/y;
const punctuation = /[()[\]{},;_]|\.\.\./y;
const typeVariable = /'[\w']+/y;
const word = /[A-Za-z][\w']*|[!%&$#+\-/:<=>?@\\~`^|*]+/y;
const qualifier = /[A-Za-z][\w']*\.(?=[A-Za-z!%&$#+\-/:<=>?@\\~`^|*])/y;
const commentBracket = /\(\*|\*\)/g;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The first token at or after `offset`. */
export function tokenAt(text: string, offset: number): Token {
  const start = skipLayout(text, offset);
  const ending = (end: number) => ({ span: { start, end }, text: text.slice(start, end) }) as const;
  if (start >= text.length) return { kind: "end", span: { start: offset, end: offset }, text: "" };

  const literal = readNumber(text, start) ?? readQuoted(text, start);
  if (literal) return { kind: "constant", value: literal.value, ...ending(literal.end) };
  const mark = matchAt(punctuation, text, start);
  if (mark) return { kind: "reserved", ...ending(start + mark.length) };
  const variable = matchAt(typeVariable, text, start);
  if (variable) return { kind: "typeVariable", ...ending(start + variable.length) };

  const qualifiers: string[] = [];
  let end = start;
  for (let part; (part = matchAt(qualifier, text, end)); end += part.length) {
    qualifiers.push(part.slice(0, -1));
  }
  const name = matchAt(word, text, end) ?? refuseCharacter(text, start);
  return qualifiers.length === 0 && reserved.has(name)
    ? { kind: "reserved", ...ending(end + name.length) }
    : { kind: "identifier", qualifiers, name, ...ending(end + name.length) };
}

/** Skips comments and white space, which includes no-break spaces. */
function skipLayout(text: string, offset: number): number {
  for (;;) {
    offset += matchAt(blanks, text, offset)!.length;
    if (!text.startsWith("(*", offset)) return offset;
    offset = skipComment(text, offset);
  }
}

function skipComment(text: string, start: number): number {
  commentBracket.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) {
    const [bracket] =
      commentBracket.exec(text) ??
      refuse({ start, end: start + 2 }, unclosedComment, { hint: "end it with `*)`" });
    depth += bracket === "(*" ? 1 : -1;
  }
  return commentBracket.lastIndex;
}

export const unclosedComment = "this comment is never closed";
