import type { Span } from "@concord/core";
import type { TracedStep } from "@concord/harness";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../counted.ts";
import { useJob } from "../jobs/use-job.ts";
import { Ending } from "../results/ending.tsx";
import type { Reply } from "../worker/jobs.ts";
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

/** Derivations need more room than anything else. */
const classOf = (engine: string): string => (engine.startsWith("msos") ? "pane wide" : "pane");

/** One engine's stepper. It must be given a new key when its run changes. */
export function Pane({ run, outline, position, leads, onLead, onMove, onSpan }: Props): VNode {
  const ended = position === outline.length;
  const from = position - (position % count);
  const fetched = useJob("steps", ended ? undefined : { ...run, from, count });
  const current = ended ? undefined : fetched.state?.[position - from];
  // While the next window loads, the last step stays in view, dimmed.
  const shown = useRef<TracedStep | undefined>(undefined);
  if (current || ended) shown.current = current;
  const step = shown.current;
  const loading = !ended && !fetched.done;

  useLayoutEffect(() => {
    onSpan(current?.span);
    return () => onSpan(undefined);
  }, [current]);

  const printed = outline.output.filter((piece) => piece.position <= position);
  const event = outline.events.find((each) => each.position + 1 === step?.step)?.kind;
  return (
    <section
      class={`${classOf(run.engine)} ${leads ? "leads" : ""}`}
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
        {fetched.failure && <p class="note">{fetched.failure}</p>}
        {step && <StepView step={step} ruleTexts={outline.ruleTexts} />}
        {ended && <End outline={outline} />}
        {outline.result?.via === "block" && (
          <p class="note">
            These are the steps of the program's translation to a block program. Continuations are
            data there, so a control event is an assignment.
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

/** Keeps a pane's place while there is nothing to step. */
export const EmptyPane = ({
  engine,
  reply,
}: {
  readonly engine: string;
  readonly reply: Reply | undefined;
}): VNode => (
  <div class={classOf(engine)} aria-busy={!reply?.done}>
    <header>
      <h3>{engine}</h3>
    </header>
    <div class="timeline">
      <div class="track" />
    </div>
    {reply?.done && <p class="note">{reply.failure ?? "There is no program to step."}</p>}
  </div>
);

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
