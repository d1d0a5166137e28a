// Where the panes are. They move together by control events, and one at a time by steps.
import type { Outline } from "../worker/outline.ts";

export interface Cursor {
  /** The control event that all panes went to last, from 1. 0 is the start, and Infinity the end. */
  readonly event: number;
  /** The positions of the panes that have been stepped since. */
  readonly moved: Readonly<Record<string, number>>;
}

export const atEvent = (event: number): Cursor => ({ event, moved: {} });

export function positionOf(cursor: Cursor, engine: string, { events, length }: Outline): number {
  const together = cursor.event === 0 ? 0 : (events[cursor.event - 1]?.position ?? length);
  return cursor.moved[engine] ?? together;
}

export const moveTo = (cursor: Cursor, engine: string, to: number, outline: Outline): Cursor => ({
  ...cursor,
  moved: { ...cursor.moved, [engine]: Math.max(0, Math.min(to, outline.length)) },
});

/**
 * All panes at the next or the previous event. It counts from the leading pane, if that has been
 * stepped. `most` is the largest number of events in any pane.
 */
export function toNeighbouringEvent(
  cursor: Cursor,
  direction: 1 | -1,
  leader: { readonly engine: string; readonly outline: Outline },
  most: number,
): Cursor {
  const { events } = leader.outline;
  const position = events.length > 0 ? cursor.moved[leader.engine] : undefined;
  const event =
    position === undefined
      ? Math.min(cursor.event, most + 1) + direction
      : direction === 1
        ? events.filter((each) => each.position <= position).length + 1
        : events.filter((each) => each.position < position).length;
  return atEvent(event > most ? Infinity : Math.max(0, event));
}
