import type { StackEntry } from "@concord/core";
import type { VNode } from "preact";

/** A continuation, innermost frame on top, with a bracket round the part that the step captures. */
export function FrameStack({ stack }: { readonly stack: readonly StackEntry[] }): VNode {
  const first = stack.findIndex(({ captured }) => captured);
  const last = stack.findLastIndex(({ captured }) => captured);
  return (
    <figure class="stack">
      <figcaption class="caption">continuation</figcaption>
      {first < 0 ? (
        <Frames entries={stack} />
      ) : (
        <>
          <Frames entries={stack.slice(0, first)} />
          <div class="captured">
            <Frames entries={stack.slice(first, last + 1)} />
            <span class="captured-label">captured</span>
          </div>
          <Frames entries={stack.slice(last + 1)} />
        </>
      )}
    </figure>
  );
}

const Frames = ({ entries }: { readonly entries: readonly StackEntry[] }): VNode => (
  <ol>
    {entries.map(({ kind, text }) => (
      <li class={kind}>
        {text.split(/(□)/).map((part) => (part === "□" ? <b class="hole">□</b> : part))}
      </li>
    ))}
  </ol>
);
