import type { Position, StackEntry } from "@concord/core";
import type { TracedStep, TraceEnd } from "@concord/harness";
import { describeEnding } from "../results.ts";

/** A way to write a trace. Each method gives the lines for one part, so a long trace streams. */
export interface TraceFormat {
  begin(title: string): string[];
  step(step: TracedStep, place: Position | undefined): string[];
  output(text: string): string[];
  end(end: TraceEnd): string[];
}

export const describeEnd = (end: TraceEnd): string =>
  "next" in end
    ? `The run goes on. See more with --from ${end.next}, or all of it with --count 0.`
    : `Result: ${describeEnding(end.result)}`;

/** Innermost first. What the step captures stands between angle brackets. */
export const describeStack = (stack: readonly StackEntry[]): string =>
  stack
    .map(({ text, captured }, index) => {
      const opens = captured && !stack[index - 1]?.captured;
      const closes = captured && !stack[index + 1]?.captured;
      return `${opens ? "⟨" : ""}${text}${closes ? "⟩" : ""}`;
    })
    .join(" · ");
