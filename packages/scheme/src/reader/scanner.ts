import { type Dialect, refuse } from "@concord/core";

/** A position in a text. */
export class Scanner {
  offset = 0;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {}

  /** Consumes a match of a sticky pattern. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  /** Refuses the text from `start` to the current position. */
  fail(start: number, message: string, hint?: string): never {
    return refuse({ start, end: this.offset }, message, { hint });
  }

  /** Skips white space, no-break spaces included, and every comment but `#;`. */
  skipBlanks(): void {
    for (;;) {
      const start = this.offset;
      if (this.take(/\s+|;[^\n]*|#!(?:r[67]rs|no-fold-case)\b/y)) continue;
      if (this.take(/#\|/y)) this.skipBlockComment(start);
      else if (this.take(/#!(?=[\s/])/y)) this.skipScriptHeader();
      else return;
    }
  }

  private skipBlockComment(start: number): void {
    for (let depth = 1; depth > 0;) {
      const piece = this.take(/#\||\|#|[^#|]+|[#|]/y);
      if (piece === undefined)
        refuse({ start, end: start + 2 }, "this comment has no closing `|#`");
      depth += Number(piece === "#|") - Number(piece === "|#");
    }
  }

  /** Guile's header runs to `!#`, and everyone else's to the end of the line. */
  private skipScriptHeader(): void {
    const end = this.dialect === "scheme" ? this.text.indexOf("!#", this.offset) : -1;
    if (end >= 0) this.offset = end + 2;
    else this.take(/[^\n]*/y);
  }
}
