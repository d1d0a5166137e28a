import { positionsIn, type Span } from "@concord/core";
import type { VNode } from "preact";
import type { Problem } from "./editor.tsx";

/** A message whose `quoted` parts are set as code. */
export const Prose = ({ text }: { readonly text: string }): VNode => (
  <>{text.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? <code>{part}</code> : part))}</>
);

interface Props {
  readonly text: string;
  readonly problems: readonly Problem[];
  readonly onSelect: (span: Span) => void;
}

/** Each problem in words, with a button that goes to its place. */
export function ProblemList({ text, problems, onSelect }: Props): VNode | null {
  if (problems.length === 0) return null;
  const positionOf = positionsIn(text);
  const place = (span: Span): VNode => {
    const { line, column } = positionOf(span.start);
    return (
      <button class="place" title="Show in the editor" onClick={() => onSelect(span)}>
        {line}:{column}
      </button>
    );
  };
  return (
    <ul class="problems">
      {problems.map(({ severity, span, message, hint, notes = [] }) => (
        <li class={severity}>
          {place(span)} <Prose text={hint ? `${message} — ${hint}` : message} />
          {notes.map((note) => (
            <div>
              {place(note.span)} <Prose text={note.message} />
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
}
