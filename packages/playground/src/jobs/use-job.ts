import { useEffect, useState } from "preact/hooks";
import type { InputOf, JobName, Reply, StateOf } from "../worker/jobs.ts";
import { startJob } from "./pool.ts";

/** The wait for a job whose input changes with every key. */
export const typingPause = 120;

/**
 * The latest that a job has said about this very input, so an answer for an earlier one never shows.
 * With no input, nothing runs.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | undefined,
  delay = 0,
): Reply<StateOf<Name>> {
  const key = JSON.stringify(input);
  const [latest, setLatest] = useState<{ readonly key: string; readonly reply: Reply }>();

  useEffect(() => {
    if (input === undefined) return undefined;
    let cancel: (() => void) | undefined;
    let reply: Reply = { done: false };
    // A failure keeps the state that came before it.
    const hear = (next: Reply): void => setLatest({ key, reply: (reply = { ...reply, ...next }) });
    const timer = setTimeout(() => (cancel = startJob({ name, input }, hear)), delay);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [key]);

  return latest && latest.key === key ? (latest.reply as Reply<StateOf<Name>>) : { done: false };
}
