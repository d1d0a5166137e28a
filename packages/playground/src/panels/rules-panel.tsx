import type { Diagnostic } from "@concord/core";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Choice } from "../choice.tsx";
import { Editor, type EditorHandle } from "../editor/editor.tsx";
import { ProblemList } from "../editor/problem-list.tsx";
import { editedEngine } from "../session/session.ts";
import type { SessionControls } from "../session/use-session.ts";
import type { Catalogue } from "../worker/catalogue.ts";
import type { Reply } from "../worker/jobs.ts";
import { Search } from "./search.tsx";

interface Props {
  readonly controls: SessionControls;
  readonly ruleSets: Catalogue["ruleSets"];
  readonly reading: Reply<{ readonly fault?: Diagnostic }>;
}

export function RulesPanel({ controls, ruleSets, reading }: Props): VNode {
  const { session, edit, open } = controls;
  const editor = useRef<EditorHandle>(null);
  const standard = ruleSets[0]!.text;
  const text = session.rules ?? standard;
  const changeTo = (rules: string): { rules: string | null } => ({
    rules: rules === standard ? null : rules,
  });
  const fault = reading.state?.fault;
  const problems = fault ? [{ ...fault, severity: "error" } as const] : [];
  const headings = [...text.matchAll(/^\[([^\]\n]+)\]/gm)];

  function goTo(index: string): void {
    const { index: start, 0: heading } = headings[Number(index)]!;
    editor.current!.select({ start, end: start + heading.length });
  }

  return (
    <div class="rules-panel">
      <div class="rule-file">
        <div class="toolbar">
          <Choice label="Go to rule" value={undefined} onChange={goTo}>
            {headings.map(([, name], index) => (
              <option value={index}>{name}</option>
            ))}
          </Choice>
          <Choice
            label="Start from"
            value={ruleSets.find((set) => set.text === text)?.name}
            onChange={(name) => open(changeTo(ruleSets.find((set) => set.name === name)!.text))}
          >
            {ruleSets.map(({ name }) => (
              <option>{name}</option>
            ))}
          </Choice>
          <button disabled={session.rules === null} onClick={() => open({ rules: null })}>
            Restore the rules
          </button>
        </div>
        <Editor
          label="MSOS rules"
          mode="rules"
          text={text}
          problems={problems}
          handle={editor}
          onChange={(rules) => edit(changeTo(rules))}
        />
        <ProblemList
          text={text}
          problems={problems}
          onSelect={(span) => editor.current!.select(span)}
        />
      </div>
      <aside class="scrolls">
        <p>
          Change a rule, and your copy runs beside the others as <code>{editedEngine}</code>. For
          instance, take the second <code>prompt</code> out of the conclusion of rule 23.
        </p>
        <Search key={text} rules={text} faulty={fault !== undefined} onOpen={open} />
      </aside>
    </div>
  );
}
