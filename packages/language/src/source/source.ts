/** A text, and the name under which messages cite it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Offsets into a source's text. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1. A column is one code point. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const spanning = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...lines.at(-1)!].length + 1 };
}
