import { type ControlEvent, LimitReached, type Span, type StepView } from "@concord/core";
import type { Program } from "./program.ts";
import type { Result, Runner, RunOptions } from "./runner.ts";

/** A step as plain data. */
export interface TracedStep extends StepView {
  /** Its place in the whole run, from 1. */
  readonly step: number;
  readonly rule: string;
  readonly event?: ControlEvent | undefined;
  readonly span?: Span | undefined;
}

export interface TraceWindow {
  /** The first step to consider. */
  readonly from: number;
  /** The run is cut short when it has more steps to show than this. */
  readonly count: number;
  readonly onlyControl: boolean;
}

/** The run's result, or else the number of the first step that the window had no room for. */
export type TraceEnd = { readonly result: Result } | { readonly next: number };

/** Reports each step in the window as it happens, and what the program prints meanwhile. */
export function traceProgram(
  engine: Runner,
  program: Program,
  window: TraceWindow,
  listener: { step(step: TracedStep): void; output(text: string): void },
  options: RunOptions = {},
): TraceEnd {
  let [step, shown] = [0, 0];
  const result = engine.run(program, {
    ...options,
    write(text) {
      if (step + 1 >= window.from && text !== "") listener.output(text);
    },
    observe(observed) {
      const { rule, event, span } = observed;
      if (++step < window.from || (window.onlyControl && event === undefined)) return;
      if (++shown > window.count) throw new LimitReached("the end of the window");
      listener.step({ step, rule, event, span, ...observed.view() });
    },
  });
  return shown > window.count ? { next: step } : { result };
}
