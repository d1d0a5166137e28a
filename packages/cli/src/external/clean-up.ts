// Child processes and temporary folders must not outlive Concord, however it ends.
import { onExit } from "signal-exit";

/** Has `undo` run once: when the result is called, or else on a fatal signal or at exit. */
export function cleanUp(undo: () => void, order?: { alwaysLast: true }): () => void {
  let forget: (() => void) | undefined = onExit(undo, order);
  return () => {
    if (forget) undo();
    forget?.();
    forget = undefined;
  };
}
