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

/** Finds many positions in one text, each without reading the lines before it. */
export function positionsIn(text: string): (offset: number) => Position {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: [...text.slice(starts[low], offset)].length + 1 };
  };
}

export const positionAt = (text: string, offset: number): Position => positionsIn(text)(offset);
