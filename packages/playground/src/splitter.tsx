import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";

const [least, most, byKey] = [15, 85, 5];

/** Sets `--split` on its parent: the percentage of the height that lies above it. */
export function Splitter(): VNode {
  const bar = useRef<HTMLDivElement>(null);
  const [split, setSplit] = useState<number>();

  function percentAt(y: number): number {
    const { top, height } = bar.current!.parentElement!.getBoundingClientRect();
    return (100 * (y - top)) / height;
  }

  function moveTo(percent: number): void {
    const bounded = Math.max(least, Math.min(percent, most));
    bar.current!.parentElement!.style.setProperty("--split", `${bounded}%`);
    setSplit(Math.round(bounded));
  }

  const current = (): number => percentAt(bar.current!.getBoundingClientRect().top);

  return (
    <div
      ref={bar}
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-label="Height of the editor"
      aria-valuenow={split}
      onFocus={() => setSplit(Math.round(current()))}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) moveTo(percentAt(clientY));
      }}
      onKeyDown={(event) => {
        const by = { ArrowUp: -byKey, ArrowDown: byKey }[event.key];
        if (by === undefined) return;
        event.preventDefault();
        moveTo(current() + by);
      }}
    />
  );
}
