import { isatty } from "node:tty";
import { clip } from "../table.ts";
import { writeAll } from "../terminal.ts";

const redrawMilliseconds = 100;

/** One line of live progress on standard error. Only a terminal gets it. */
export class StatusLine {
  private readonly live = isatty(2) && process.env.TERM !== "dumb";
  private drawn: number | undefined;

  show(text: string): void {
    const now = performance.now();
    if (!this.live || now - (this.drawn ?? -Infinity) < redrawMilliseconds) return;
    this.drawn = now;
    writeAll(2, `\r${clip(text, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.drawn !== undefined) writeAll(2, "\r\x1b[K");
  }
}
