import type { Span } from "@concord/core";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { counted, grouped } from "../counted.ts";
import type { Reply } from "../worker/jobs.ts";
import type { Outline, Run } from "../worker/outline.ts";
import { atEvent, moveTo, positionOf, toNeighbouringEvent } from "./cursor.ts";
import { EmptyPane, Pane } from "./pane.tsx";
import { useKeys } from "./use-keys.ts";

interface Props {
  readonly runs: readonly Run[];
  readonly outlines: readonly Reply<Outline | null>[];
  /** Changes when the program or the rules do, which sends the panes back to the start. */
  readonly revision: string;
  readonly visible: boolean;
  readonly onSpan: (span: Span | undefined) => void;
  /** Goes at the end of the toolbar. */
  readonly children: ComponentChildren;
}

export function Steppers({ runs, outlines, revision, visible, onSpan, children }: Props): VNode {
  const [cursor, setCursor] = useState(atEvent(0));
  const [leading, setLeading] = useState<string>();
  const [spans, setSpans] = useState<Readonly<Record<string, Span | undefined>>>({});
  useLayoutEffect(() => setCursor(atEvent(0)), [revision]);

  const panes = runs.flatMap(({ engine }, at) => {
    const outline = outlines[at]?.state;
    return outline ? [{ engine, outline }] : [];
  });
  const leader = panes.find(({ engine }) => engine === leading) ?? panes[0];
  const most = Math.max(0, ...panes.map(({ outline }) => outline.events.length));
  const canJump = leader !== undefined && outlines.every(({ done }) => done);
  const together = Object.keys(cursor.moved).length === 0;

  // Some steps have no place in the source, but at a shared event another pane's may.
  const span = [leader, ...(together ? panes : [])]
    .map((pane) => pane && spans[pane.engine])
    .find(Boolean);
  useLayoutEffect(() => onSpan(visible ? span : undefined), [span, visible]);

  const jump = (direction: 1 | -1) => (): void => {
    if (canJump) setCursor((now) => toNeighbouringEvent(now, direction, leader, most));
  };
  const step = (by: number) => (): void => {
    if (!leader) return;
    const { engine, outline } = leader;
    setCursor((now) => moveTo(now, engine, positionOf(now, engine, outline) + by, outline));
  };
  const lead = (by: number) => (): void =>
    leader && setLeading(panes.at((panes.indexOf(leader) + by) % panes.length)!.engine);
  const [toStart, toEnd] = [() => setCursor(atEvent(0)), () => setCursor(atEvent(Infinity))];

  useKeys(
    {
      ArrowLeft: step(-1),
      ArrowRight: step(1),
      "Shift+ArrowLeft": jump(-1),
      "Shift+ArrowRight": jump(1),
      p: jump(-1),
      n: jump(1),
      "[": lead(-1),
      "]": lead(1),
      Home: toStart,
      End: toEnd,
    },
    visible,
  );

  const atOne = canJump && together && cursor.event > 0 && cursor.event <= most;
  return (
    <>
      <div class="toolbar">
        <div class="joined">
          <button onClick={toStart} title="Home">
            Start
          </button>
          <button
            onClick={jump(-1)}
            aria-disabled={!canJump}
            aria-label="Previous control event"
            title="p, or Shift ←"
          >
            Previous
          </button>
          <button onClick={jump(1)} aria-disabled={!canJump} class="primary" title="n, or Shift →">
            Next control event
          </button>
          <button onClick={toEnd} title="End">
            End
          </button>
        </div>
        <span class="quiet event-count">
          {atOne && `event ${grouped(cursor.event)} of ${grouped(most)}`}
          {!atOne && canJump && counted(most, "control event")}
        </span>
        {children}
      </div>
      <div class="panes">
        {runs.map((run, at) => {
          const [{ engine }, reply] = [run, outlines[at]];
          const outline = reply?.state;
          if (!outline) return <EmptyPane key={engine} engine={engine} reply={reply} />;
          return (
            <Pane
              key={`${engine} ${revision}`}
              run={run}
              outline={outline}
              position={positionOf(cursor, engine, outline)}
              leads={engine === leader!.engine}
              onLead={() => setLeading(engine)}
              onMove={(to) => {
                setLeading(engine);
                setCursor((now) => moveTo(now, engine, to, outline));
              }}
              onSpan={(own) => setSpans((all) => ({ ...all, [engine]: own }))}
            />
          );
        })}
      </div>
    </>
  );
}
