// Engines run without yielding, so output is written synchronously: a stream would only queue it.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import picocolors from "picocolors";

function wantsColour(descriptor: 1 | 2): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0";
  return TERM !== "dumb" && isatty(descriptor);
}

export const colour = picocolors.createColors(wantsColour(1));

/** Output to a pipe or a file is gathered into writes of this many characters. */
const batch = isatty(1) ? 0 : 2 ** 14;
let pending = "";

/** Writes to standard output. */
export function write(text: string): void {
  pending += text;
  if (pending.length > batch) flush();
}

export const writeLine = (line = ""): void => write(`${line}\n`);

export const writeJson = (record: unknown): void => writeLine(JSON.stringify(record));

/** Writes a line to standard error, after all that has gone to standard output. */
export function complain(line: string): void {
  flush();
  writeAll(2, `${line}\n`);
}

export function flush(): void {
  const text = pending;
  pending = "";
  writeAll(1, text);
}

process.on("exit", flush);

export function writeAll(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // The reader has gone, as with `concord trace … | head`.
      if (code === "EPIPE" || code === "ECONNRESET") process.exit();
      if (code !== "EAGAIN") {
        if (descriptor === 1) writeAll(2, `concord: cannot write the output: ${message}\n`);
        process.exit(2);
      }
      pause();
    }
  }
}

/** Waits a moment for a descriptor that is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
