import { distance } from "fastest-levenshtein";
import { type Either, left, right } from "fp-ts/lib/Either.js";
import { type Position, positionAt, type Span } from "./source.ts";

/** A fault in the input: where, what, and what to do. */
export interface Diagnostic {
  readonly span: Span;
  readonly message: string;
  /** Shown beside the carets. */
  readonly hint?: string;
  /** Other places that explain the fault. */
  readonly notes?: readonly { readonly span: Span; readonly message: string }[];
}

/** A diagnostic for those who do not have the text, with positions in place of spans. */
export interface SourceError extends Position {
  readonly message: string;
  readonly hint?: string;
  readonly notes?: readonly SourceError[];
}

export const placeDiagnostic = (
  text: string,
  { message, span, hint, notes }: Diagnostic,
): SourceError => ({
  message,
  ...positionAt(text, span.start),
  ...(hint !== undefined && { hint }),
  ...(notes !== undefined && { notes: notes.map((note) => placeDiagnostic(text, note)) }),
});

class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Abandons the enclosing `attempt`. */
export function refuse(
  span: Span,
  message: string,
  more: Pick<Diagnostic, "hint" | "notes"> = {},
): never {
  throw new Refusal({ span, message, ...more });
}

/** The boundary of a pass that may `refuse`: outside it, a fault in the input is a value. */
export function attempt<T>(pass: () => T): Either<Diagnostic, T> {
  try {
    return right(pass());
  } catch (error) {
    if (error instanceof Refusal) return left(error.diagnostic);
    throw error;
  }
}

/** A hint that names the nearest candidate, if `name` looks like a slip for it. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.min(Math.floor((name.length + 1) / 3), 3) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && candidate !== name) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? undefined : `did you mean \`${nearest}\`?`;
}
