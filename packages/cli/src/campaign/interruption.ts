const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a search that Ctrl-C, or a scheduler, ends in good order. A second signal ends it at once. */
export async function interruptibly<T>(search: (interrupt: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => {
    for (const signal of signals) process.off(signal, stop);
    controller.abort();
  };
  for (const signal of signals) process.on(signal, stop);
  try {
    return await search(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }
}
