// A run as a stepper needs it: a light outline of the whole, and the full steps of a small window.
// Runs are deterministic, so going back is running again.
import { type ControlEvent, LimitReached } from "@concord/core";
import {
  defaultFuel,
  type Program,
  readProgram,
  type Result,
  type Runner,
  type TracedStep,
  traceProgram,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import type { Subject } from "../session/session.ts";
import { abridged } from "./check.ts";
import { programEvents } from "./program-events.ts";
import { ruleTextsOf, runnerNamed } from "./runners.ts";

export interface Run extends Subject {
  readonly engine: string;
  readonly rules: string | null;
}

/** A position is a number of steps taken, from 0 to `length`. */
export interface Outline {
  readonly length: number;
  /** The program's control events, each at the position from which its step is taken. */
  readonly events: readonly { readonly position: number; readonly kind: ControlEvent }[];
  readonly output: readonly { readonly position: number; readonly text: string }[];
  /** Absent if the run goes on beyond `length`. */
  readonly result?: Result;
  /** The text of each MSOS rule, by its name. */
  readonly ruleTexts: ReadonlyMap<string, string>;
}

const followed = { steps: 100_000, output: 100_000 };

function prepare(run: Run): [Runner, Program] | undefined {
  const read = readProgram(run.text, run.language, run);
  const runner = runnerNamed(run.engine, run.rules);
  return isLeft(read) || !runner ? undefined : [runner, read.right];
}

/** It is null if the program or the rules cannot be read. */
export function outline(run: Run): Outline | null {
  const [runner, program] = prepare(run) ?? [];
  if (!runner || !program) return null;
  const eventOf = programEvents(run.language);
  const events: Outline["events"][number][] = [];
  const output: Outline["output"][number][] = [];
  let [length, printed, cutShort] = [0, 0, false];
  const result = runner.run(program, {
    fuel: defaultFuel,
    write(text) {
      const room = followed.output - printed;
      if (room > 0) output.push({ position: length, text: text.slice(0, room) });
      printed += text.length;
    },
    observe(step) {
      cutShort = length === followed.steps || printed > followed.output;
      if (cutShort) throw new LimitReached("the end of the outline");
      const kind = eventOf(step);
      if (kind) events.push({ position: length, kind });
      length++;
    },
  });
  const ruleTexts = ruleTextsOf(run.engine, run.rules);
  return { length, events, output, ruleTexts, ...(!cutShort && { result: abridged(result) }) };
}

/** The steps that are taken from `count` positions, of which the first is `from`. */
export function steps(run: Run & { readonly from: number; readonly count: number }): TracedStep[] {
  const [runner, program] = prepare(run)!;
  const taken: TracedStep[] = [];
  const window = { from: run.from + 1, count: run.count, onlyControl: false };
  const listener = { step: (step: TracedStep) => void taken.push(step), output() {} };
  traceProgram(runner, program, window, listener, { fuel: defaultFuel });
  return taken;
}
