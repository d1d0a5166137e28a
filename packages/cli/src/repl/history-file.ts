// Lines typed at a terminal last from one session to the next. The REPL works without the file.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const historyFile = (): string =>
  process.env.CONCORD_HISTORY ?? join(homedir(), ".concord_history");

/** Newest first, as readline keeps them. */
export function loadHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse();
  } catch {
    return [];
  }
}

export function saveHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // A home that cannot be written is no reason to interrupt the session.
  }
}
