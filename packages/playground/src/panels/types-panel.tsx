import type { Span } from "@concord/core";
import type { VNode } from "preact";
import { Editor } from "../editor/editor.tsx";
import { ProblemList, Prose } from "../editor/problem-list.tsx";
import { languageNames, type Session } from "../session/session.ts";
import type { Analysis } from "../worker/analyse.ts";
import type { Reply } from "../worker/jobs.ts";

interface Props {
  readonly session: Session;
  readonly analysis: Reply<Analysis>;
  readonly onEdit: (change: Partial<Session>) => void;
  readonly onSelect: (span: Span) => void;
}

export const TypesPanel = (props: Props): VNode => (
  <>
    {props.session.language === "sml" && (
      <div class="toolbar">
        <label>
          <input
            type="checkbox"
            checked={props.session.valueRestriction}
            onChange={(event) => props.onEdit({ valueRestriction: event.currentTarget.checked })}
          />{" "}
          Value restriction
        </label>
        <span class="quiet">A program runs whether or not it has a type.</span>
      </div>
    )}
    <Findings {...props} />
  </>
);

function Findings({ session, analysis: { state, failure }, onSelect }: Props): VNode {
  switch (state?.kind) {
    case undefined:
      return <p class="note">{failure}</p>;
    case "unreadable":
      return <p class="note">The program cannot be read.</p>;
    case "untyped":
      return <p class="note">{languageNames[session.language]} programs have no static types.</p>;
    case "ill-typed": {
      const problems = [{ ...state.fault, severity: "error" } as const];
      return <ProblemList text={session.text} problems={problems} onSelect={onSelect} />;
    }
    case "level": {
      const { level, reason, span } = state;
      return (
        <p class="note">
          The weakest of Fokkinga's levels that admits this program is <strong>{level}</strong>, as{" "}
          <Prose text={reason} />. {span && <button onClick={() => onSelect(span)}>Show it</button>}
        </p>
      );
    }
    case "typed": {
      const { declarations, differentAnswer } = state.types;
      return (
        <>
          <Editor label="Types" mode="sml" text={declarations.map(({ text }) => text).join("\n")} />
          {differentAnswer && (
            <p class="note">
              The answer type is <code>{differentAnswer}</code>, which is not the program's. These
              types hold only for runs in which no capture reaches the top-level delimiter.
            </p>
          )}
        </>
      );
    }
  }
}
