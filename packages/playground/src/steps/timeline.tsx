import type { VNode } from "preact";
import { grouped } from "../counted.ts";
import type { Outline } from "../worker/outline.ts";

interface Props {
  readonly engine: string;
  readonly outline: Outline;
  readonly position: number;
  readonly onMove: (position: number) => void;
}

/** More marks than this would overlap. */
const places = 200;

/** A slider over a run, with a mark at each control event. */
export function Timeline({ engine, outline, position, onMove }: Props): VNode {
  const { length, events, result } = outline;
  const marks = new Map(
    events.map((event) => [Math.round((places * event.position) / length), event.kind]),
  );
  const button = (name: string, sign: string, to: number): VNode => (
    <button
      class="square"
      aria-label={`${name} on ${engine}`}
      aria-disabled={to < 0 || to > length}
      onClick={() => onMove(to)}
    >
      {sign}
    </button>
  );
  return (
    <div class="timeline">
      {button("Step back", "‹", position - 1)}
      <div class="track">
        <div class="marks">
          {[...marks].map(([place, kind]) => (
            <i class={kind} style={{ left: `${(100 * place) / places}%` }} />
          ))}
        </div>
        <input
          type="range"
          aria-label={`Step of ${engine}`}
          max={length}
          value={position}
          onInput={({ currentTarget }) => onMove(currentTarget.valueAsNumber)}
        />
      </div>
      {button("Step forward", "›", position + 1)}
      <span class="count">
        {position < length ? grouped(position + 1) : "end"} / {grouped(length)}
        {result ? "" : "+"}
      </span>
    </div>
  );
}
