import { type Diagnostic as Underline, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Diagnostic, Span } from "@concord/core";
import type { Ref, VNode } from "preact";
import { useImperativeHandle, useLayoutEffect, useRef } from "preact/hooks";
import { showSpan } from "./current-span.ts";
import { languageOf, type Mode } from "./modes.ts";
import { setUp } from "./set-up.ts";

export interface Problem extends Diagnostic {
  readonly severity: "error" | "warning";
}

export interface EditorHandle {
  /** Selects a span, and brings it into view. */
  readonly select: (span: Span) => void;
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly mode: Mode;
  /** Without this, the text is read-only. */
  readonly onChange?: (text: string) => void;
  readonly problems?: readonly Problem[];
  readonly span?: Span | undefined;
  readonly handle?: Ref<EditorHandle>;
}

const language = new Compartment();

/** Marks a change that the page made, which need not be reported back to it. */
const fromPage = Annotation.define<true>();

export function Editor(props: Props): VNode {
  const { label, text, mode, problems = [], span } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const onChange = useRef(props.onChange);
  onChange.current = props.onChange;

  useLayoutEffect(() => {
    const extensions = [
      setUp,
      language.of([]),
      EditorView.lineWrapping,
      EditorState.readOnly.of(props.onChange === undefined),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromPage)))
          onChange.current?.(state.doc.toString());
      }),
    ];
    view.current = new EditorView({ doc: text, extensions, parent: parent.current! });
    return () => view.current!.destroy();
  }, []);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === text) return;
    const changes = { from: 0, to: doc.length, insert: text };
    view.current!.dispatch({ changes, selection: { anchor: 0 }, annotations: fromPage.of(true) });
    view.current!.scrollDOM.scrollTop = 0;
  }, [text]);

  useLayoutEffect(
    () => view.current!.dispatch({ effects: language.reconfigure(languageOf(mode)) }),
    [mode],
  );

  useLayoutEffect(() => {
    const { state } = view.current!;
    const underlines = problems.flatMap((problem) => underlinesOf(problem, state.doc.length));
    view.current!.dispatch(setDiagnostics(state, underlines));
  }, [JSON.stringify(problems)]);

  useLayoutEffect(() => showSpan(view.current!, span), [span]);

  useImperativeHandle(props.handle ?? null, () => ({
    select(target) {
      const { from, to } = within(target, view.current!.state.doc.length);
      const effects = EditorView.scrollIntoView(from, { y: "center" });
      view.current!.dispatch({ selection: { anchor: from, head: to }, effects });
      view.current!.focus();
    },
  }));

  return <div class="editor" ref={parent} />;
}

const within = ({ start, end }: Span, length: number): { from: number; to: number } => ({
  from: Math.min(start, length),
  to: Math.min(end, length),
});

function underlinesOf(problem: Problem, length: number): Underline[] {
  const { span, severity, message, hint, notes = [] } = problem;
  return [
    { ...within(span, length), severity, message: hint ? `${message}\n${hint}` : message },
    ...notes.map((note): Underline => {
      return { ...within(note.span, length), severity: "info", message: note.message };
    }),
  ];
}
