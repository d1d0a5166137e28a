// Child processes and temporary folders must not outlive Concord, however it ends.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { BadInput } from "../bad-input.ts";

/** Has `undo` run once: when the result is called, or else on a fatal signal or at exit. */
export function cleanUp(undo: () => void, order?: { alwaysLast: true }): () => void {
  let forget: (() => void) | undefined = onExit(undo, order);
  return () => {
    if (forget) undo();
    forget?.();
    forget = undefined;
  };
}

/** Whether a child gets a group of its own, so that one signal reaches whatever it has started. */
export const hasOwnGroup = process.platform !== "win32";

export function killGroup(pid: number | undefined): void {
  try {
    if (pid !== undefined) process.kill(hasOwnGroup ? -pid : pid, "SIGKILL");
  } catch {
    // The group has already gone.
  }
}

export const temporaryFolder = (): string => writing(() => mkdtempSync(join(tmpdir(), "concord-")));

export function writing<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new BadInput(`cannot write a temporary file in ${tmpdir()} (${code ?? message})`);
  }
}
