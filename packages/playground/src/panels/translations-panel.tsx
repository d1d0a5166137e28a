import type { Span } from "@concord/core";
import type { TranslationTarget } from "@concord/harness";
import { isLeft, isRight } from "fp-ts/lib/Either.js";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../editor/editor.tsx";
import type { Mode } from "../editor/modes.ts";
import { ProblemList } from "../editor/problem-list.tsx";
import { typingPause, useJob } from "../jobs/use-job.ts";
import { type Subject, subjectOf } from "../session/session.ts";

const targets: Readonly<Record<TranslationTarget, readonly [mode: Mode, description: string]>> = {
  core: ["sml", "The core term that the engines run, printed as SML."],
  funcons: ["funcons", "The funcon term that the MSOS rules rewrite."],
  cps: ["sml", "Duba and Harper's CPS transform."],
  block: ["block", "The block program that the escape semantics runs."],
  sml: ["sml", "A standalone program for SML/NJ."],
  racket: ["racket", "A standalone program for Racket."],
  scheme: ["scheme", "A standalone program in portable Scheme."],
  guile: ["scheme", "A standalone program for Guile."],
  c: ["c", "A block program as GNU C."],
};

interface Props {
  readonly subject: Subject;
  readonly visible: boolean;
  readonly onSelect: (span: Span) => void;
}

export function TranslationsPanel({ subject, visible, onSelect }: Props): VNode {
  const [target, setTarget] = useState<TranslationTarget>("core");
  const input = visible ? { ...subjectOf(subject), target } : undefined;
  const { state, failure } = useJob("translate", input, typingPause);
  const [mode, description] = targets[target];
  return (
    <>
      <div class="toolbar">
        <div class="switches" role="group" aria-label="Translate to">
          {(Object.keys(targets) as TranslationTarget[]).map((name) => (
            <button class="chip" aria-pressed={name === target} onClick={() => setTarget(name)}>
              {name}
            </button>
          ))}
        </div>
        <span class="quiet">{description}</span>
      </div>
      {failure && <p class="note">{failure}</p>}
      {state && isRight(state) && (
        <Editor label="Translation" mode={mode} text={state.right.text} />
      )}
      {state && isLeft(state) && (
        <ProblemList
          text={subject.text}
          problems={[{ ...state.left, severity: "error" }]}
          onSelect={onSelect}
        />
      )}
    </>
  );
}
