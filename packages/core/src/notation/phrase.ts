// SML's expression grammar: how tightly each form binds, and so where parentheses are needed.
import { align, type Doc, filled, group, join, line, lineOr, nest, separated } from "./layout.ts";

/** From loosest to tightest. An infix operator of precedence `p` is at `infix + p`. */
export const Level = { open: 0, orelse: 1, andalso: 2, infix: 3, application: 13, atom: 14 };

export interface Phrase {
  readonly doc: Doc;
  readonly level: number;
  /** Whether it would take a following `| pattern => ...` for its own. */
  readonly endsInMatch?: boolean;
  /** Whether it can start on the line before and break inside, as `fn` does. */
  readonly hangs?: boolean;
}

export const atom = (doc: Doc): Phrase => ({ doc, level: Level.atom });

const parenthesised = ({ doc }: Phrase): Doc => join("(", align(doc), ")");

export const atLeast = (level: number, phrase: Phrase): Doc =>
  phrase.level >= level ? phrase.doc : parenthesised(phrase);

export const closed = (phrase: Phrase): Doc =>
  phrase.endsInMatch ? parenthesised(phrase) : phrase.doc;

/** `head body`, with the body on the next line if it must be. */
export const headed = (head: Doc, body: Phrase, doc = body.doc): Doc =>
  body.hangs ? group(head, " ", doc) : group(head, nest(line, doc));

export function application(head: Doc, operands: readonly Phrase[]): Phrase {
  const hanging = operands.at(-1)?.hangs ? operands.at(-1) : undefined;
  const rest = operands.slice(0, hanging && -1).map((operand) => atLeast(Level.atom, operand));
  const start = group(nest(separated([align(head), ...rest], line)));
  const doc = hanging ? join(start, " (", hanging.doc, ")") : start;
  return { doc, level: Level.application };
}

export function infix(symbol: string, level: number, left: Doc, right: Doc): Phrase {
  return { doc: join(left, ` ${symbol}`, group(nest(line, right))), level };
}

export const leftInfix = (symbol: string, level: number, left: Phrase, right: Phrase): Phrase =>
  infix(symbol, level, atLeast(level, left), atLeast(level + 1, right));

export const enclosed = (open: string, items: readonly Doc[], close: string): Phrase =>
  atom(group(open, align(filled(items, ",")), close));

export const tuple = (fields: readonly Phrase[]): Phrase =>
  enclosed(
    "(",
    fields.map(({ doc }) => doc),
    ")",
  );

export const fn = (pattern: Doc, body: Phrase): Phrase => ({
  doc: headed(join("fn ", pattern, " =>"), body),
  level: Level.open,
  endsInMatch: true,
  hangs: true,
});

export interface Rule {
  readonly pattern: Doc;
  readonly body: Phrase;
}

/** `p1 => e1 | p2 => e2`. When it breaks, each later rule starts a line with `| `. */
export const match = (rules: readonly Rule[]): Doc =>
  separated(
    rules.map(({ pattern, body }, index) =>
      nest(headed(join(pattern, " =>"), body, index < rules.length - 1 ? closed(body) : body.doc)),
    ),
    lineOr(" | ", "| "),
  );

export const caseOf = (subject: Phrase, rules: readonly Rule[]): Phrase => ({
  doc: group("case ", align(closed(subject)), " of", lineOr(" ", "  "), match(rules)),
  level: Level.open,
  endsInMatch: true,
});

/** It is atomic in the grammar, but reads badly as a bare operand. */
export const letIn = (declarations: readonly Doc[], body: Doc): Phrase => ({
  doc: group(
    "let",
    nest(line, separated(declarations, line)),
    line,
    "in",
    nest(line, body),
    line,
    "end",
  ),
  level: Level.application,
});
