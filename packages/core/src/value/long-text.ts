// Builds text of any length within the limits. `+=` would keep a node for every piece.
import { bytesIn, checkStringLength, reserve } from "../engine/memory.ts";

/** Below this many characters, the plain ways are quicker and take little room. */
const shortText = 2 ** 12;
const piecesInChunk = 2 ** 12;

export class LongText {
  length = 0;
  private done = "";
  private pieces: string[] = [];

  add(piece: string): void {
    if ((this.length += piece.length) < shortText) return void (this.done += piece);
    checkStringLength(this.length, "a printed value");
    reserve(piece.length * bytesIn.character);
    if (this.pieces.push(piece) < piecesInChunk) return;
    this.done += this.pieces.join("");
    this.pieces = [];
  }

  finish(): string {
    if (this.length < shortText) return this.done;
    // Whatever reads the text will copy it into one block.
    reserve(this.length * bytesIn.character);
    return this.done + this.pieces.join("");
  }
}

/** As `text.replace`, which holds all the matches at once. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (found: string, at: number) => string,
): string {
  if (text.length < shortText) return text.replace(pattern, replace);
  reserve(text.length * bytesIn.character);
  const result = new LongText();
  let end = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    result.add(text.slice(end, index) + replace(found, index));
    end = index + found.length;
  }
  result.add(text.slice(end));
  return result.finish();
}
