// Child processes and temporary folders must not outlive Concord, however it ends.
const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();
let interrupted = false;

/** Whether a signal has cut runs short. What they printed then says nothing about a program. */
export const wasInterrupted = (): boolean => interrupted;

/** Has `undo` run once: when the result is called, or else on a signal or at exit. */
export function cleanUp(undo: () => void): () => void {
  if (pending.size === 0) listen("on");
  const once = (): void => {
    if (!pending.delete(once)) return;
    undo();
    if (pending.size === 0) listen("off");
  };
  pending.add(once);
  return once;
}

function listen(change: "on" | "off"): void {
  process[change]("exit", undoAll);
  for (const signal of signals) {
    if (change === "on") process.prependListener(signal, onSignal);
    else process.off(signal, onSignal);
  }
}

function undoAll(): void {
  for (const undo of [...pending].reverse()) undo();
}

function onSignal(signal: NodeJS.Signals): void {
  interrupted = true;
  undoAll();
  // Listening turned off the signal's usual effect. A command that listens too ends in its own way.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
