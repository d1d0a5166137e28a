// The highlight on the part of the program that a stepper is at.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "@concord/core";

const mark = Decoration.mark({ class: "current-span" });
const setSpan = StateEffect.define<Span | undefined>();

export const currentSpan = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setSpan));
    if (!effect) return docChanged ? Decoration.none : marks;
    const span = effect.value;
    return span && span.start < span.end && span.end <= newDoc.length
      ? Decoration.set(mark.range(span.start, span.end))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** It scrolls the editor but never the page, and not while someone is typing there. */
export function showSpan(view: EditorView, span: Span | undefined): void {
  view.dispatch({ effects: setSpan.of(span) });
  if (!span || view.hasFocus || span.start > view.state.doc.length) return;
  const { top, bottom } = view.lineBlockAt(span.start);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom + view.defaultLineHeight > scrollTop + clientHeight)
    view.scrollDOM.scrollTop = top - clientHeight / 3;
}
