import type { TracedStep } from "@concord/harness";
import type { Span } from "@concord/language";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../counted.ts";
import { useJob } from "../jobs/use-job.ts";
import { Ending } from "../results/ending.tsx";
import type { Outline, Run } from "../worker/outline.ts";
import { StepView } from "./step-view.tsx";
import { Timeline } from "./timeline.tsx";

interface Props {
  readonly run: Run;
  readonly outline: Outline;
  readonly position: number;
  readonly leads: boolean;
  readonly onLead: () => void;
  readonly onMove: (position: number) => void;
  readonly onSpan: (span: Span | undefined) => void;
}

/** Steps are fetched this many at a time. */
const count = 100;

/** One engine's stepper. It must be given a new key when its run changes. */
export function Pane({ run, outline, position, leads, onLead, onMove, onSpan }: Props): VNode {
  const ended = position === outline.length;
  const from = position - (position % count);
  const window = useJob("steps", ended ? undefined : { ...run, from, count });
  const current = ended ? undefined : window.state?.[position - from];
  // While the next window loads, the last step stays in view, dimmed.
  const shown = useRef<TracedStep | undefined>(undefined);
  if (current || ended) shown.current = current;
  const step = shown.current;
  const loading = !ended && !window.done;

  useLayoutEffect(() => {
    onSpan(current?.span);
    return () => onSpan(undefined);
  }, [current]);

  const printed = outline.output.filter((piece) => piece.position <= position);
  const event = outline.events.find((each) => each.position + 1 === step?.step)?.kind;
  return (
    <section
      class={`pane ${leads ? "leads" : ""} ${run.engine.startsWith("msos") ? "wide" : ""}`}
      aria-label={`Steps of ${run.engine}`}
      aria-busy={loading}
      onFocusIn={onLead}
      onPointerDown={onLead}
    >
      <header>
        <h3>{run.engine}</h3>
        <span class="rule" aria-live={leads ? "polite" : "off"}>
          {step && <span class="rule-name">{step.rule}</span>}{" "}
          {event && <span class={`badge ${event}`}>{event}</span>}
          {!event && step?.event && (
            <span
              class="badge"
              title="Part of how this engine does it, and no event of the program"
            >
              internal {step.event}
            </span>
          )}
        </span>
      </header>
      <Timeline engine={run.engine} outline={outline} position={position} onMove={onMove} />
      <div class="scrolls" tabIndex={0}>
        {window.failure && <p class="note">{window.failure}</p>}
        {step && <StepView step={step} />}
        {ended && <End outline={outline} />}
        {outline.result?.via === "block" && (
          <p class="note">
            These are the steps of the program's translation to a block program. Continuations are
            data there, so it has no control events.
          </p>
        )}
      </div>
      {printed.length > 0 && (
        <footer tabIndex={0} aria-label="Output so far">
          <samp>{printed.map(({ text }) => text).join("")}</samp>
        </footer>
      )}
    </section>
  );
}

const End = ({ outline: { result, length } }: { readonly outline: Outline }): VNode =>
  result ? (
    <p class="final">
      <span class="caption">result</span> <Ending result={result} />
    </p>
  ) : (
    <p class="note">
      The run goes on beyond {counted(length, "step")}. <code>concord trace --from</code> shows the
      rest.
    </p>
  );
