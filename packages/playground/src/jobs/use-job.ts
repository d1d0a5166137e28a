import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InputOf, JobName, Reply, StateOf } from "../worker/jobs.ts";
import { startJob } from "./pool.ts";

/** The wait for a job whose input changes with every key. */
export const typingPause = 120;

interface Started {
  reply: Reply;
  cancel?: () => void;
  readonly timer: number;
}

/**
 * Runs a job for each input, for as long as that input is wanted. A reply is looked up by its input,
 * so one about an earlier program never shows.
 */
export function useJobs<Name extends JobName>(
  name: Name,
  inputs: readonly InputOf<Name>[],
  delay = 0,
): Reply<StateOf<Name>>[] {
  const started = useRef(new Map<string, Started>()).current;
  const [, setHeard] = useState(0);
  const wanted = inputs.map((input) => ({ key: JSON.stringify(input), input }));

  function start(input: InputOf<Name>): Started {
    function hear(reply: Reply): void {
      // A failure keeps the state that came before it.
      job.reply = { ...job.reply, ...reply };
      setHeard((count) => count + 1);
    }
    const timer = window.setTimeout(() => (job.cancel = startJob({ name, input }, hear)), delay);
    const job: Started = { reply: { done: false }, timer };
    return job;
  }

  function keepOnly(keys: readonly string[]): void {
    for (const [key, { timer, cancel }] of started) {
      if (keys.includes(key)) continue;
      clearTimeout(timer);
      cancel?.();
      started.delete(key);
    }
  }

  useLayoutEffect(() => {
    keepOnly(wanted.map(({ key }) => key));
    for (const { key, input } of wanted) if (!started.has(key)) started.set(key, start(input));
  });
  useLayoutEffect(() => () => keepOnly([]), []);

  return wanted.map(
    ({ key }) => (started.get(key)?.reply ?? { done: false }) as Reply<StateOf<Name>>,
  );
}

/** With no input, nothing runs. */
export const useJob = <Name extends JobName>(
  name: Name,
  input: InputOf<Name> | undefined,
  delay = 0,
): Reply<StateOf<Name>> =>
  useJobs(name, input === undefined ? [] : [input], delay)[0] ?? { done: false };
