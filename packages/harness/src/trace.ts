import { type ControlEvent, LimitReached, type Span, type StepView } from "@concord/language";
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

/** Reports each step in the window as it happens. Gives the result if the run ends within it. */
export function traceProgram(
  engine: Runner,
  program: Program,
  window: TraceWindow,
  emit: (step: TracedStep) => void,
  options: RunOptions = {},
): Result | undefined {
  let [step, shown] = [0, 0];
  const result = engine.run(program, {
    ...options,
    observe(observed) {
      const { rule, event, span } = observed;
      if (++step < window.from || (window.onlyControl && event === undefined)) return;
      if (++shown > window.count) throw new LimitReached("the end of the window");
      emit({ step, rule, event, span, ...observed.view() });
    },
  });
  return shown > window.count ? undefined : result;
}
