import type { Span } from "@concord/core";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Editor, type EditorHandle, type Problem } from "./editor/editor.tsx";
import { ProblemList } from "./editor/problem-list.tsx";
import { Header } from "./header.tsx";
import { typingPause, useJob } from "./jobs/use-job.ts";
import { RulesPanel } from "./panels/rules-panel.tsx";
import { StepsPanel } from "./panels/steps-panel.tsx";
import { TranslationsPanel } from "./panels/translations-panel.tsx";
import { TypesPanel } from "./panels/types-panel.tsx";
import { Results } from "./results/results.tsx";
import { ruleFiles } from "./session/gallery.ts";
import { subjectOf } from "./session/session.ts";
import { type Opened, useSession } from "./session/use-session.ts";
import { Splitter } from "./splitter.tsx";
import { Tabs } from "./tabs.tsx";
import type { Analysis } from "./worker/analyse.ts";
import type { Catalogue } from "./worker/catalogue.ts";
import type { CheckState } from "./worker/check.ts";

const noCatalogue: Catalogue = { descriptions: {}, variants: [], ruleSets: [] };

export function App({ opened }: { readonly opened: Opened }): VNode {
  const controls = useSession(opened);
  const { session, edit } = controls;
  const { text, language, variants, rules, valueRestriction } = session;
  const [tab, setTab] = useState<"Steps" | "Types" | "Translations" | "Rules">("Steps");
  const [span, setSpan] = useState<Span | undefined>(undefined);
  const editor = useRef<EditorHandle>(null);
  const select = (target: Span): void => editor.current!.select(target);

  const subject = subjectOf(session);
  const catalogue = useJob("catalogue", ruleFiles).state ?? noCatalogue;
  const check = useJob("check", { ...subject, variants, rules }, typingPause);
  const analysis = useJob("analyse", { ...subject, valueRestriction }, typingPause);
  const reading = useJob("readEditedRules", rules ?? undefined, typingPause);
  const problems = problemsOf(check.state, analysis.state);

  // The list of engines outlives a check, so that the page keeps its shape between keys.
  const engines = useRef<readonly string[]>([]);
  if (check.state && !check.state.fault)
    engines.current = check.state.rows.map((row) => row.engine);
  const steppable = engines.current.filter(
    (engine) => language !== "funcons" || engine.startsWith("msos"),
  );

  const panels = {
    Steps: (
      <StepsPanel
        session={session}
        engines={steppable}
        descriptions={catalogue.descriptions}
        visible={tab === "Steps"}
        onSpan={setSpan}
      />
    ),
    Types: <TypesPanel session={session} analysis={analysis} onEdit={edit} onSelect={select} />,
    Translations: (
      <TranslationsPanel subject={subject} visible={tab === "Translations"} onSelect={select} />
    ),
    Rules: catalogue !== noCatalogue && (
      <RulesPanel controls={controls} ruleSets={catalogue.ruleSets} reading={reading} />
    ),
  };

  return (
    <>
      <Header {...controls} />
      {controls.fault && (
        <p class="link-fault" role="alert">
          {controls.fault} The program below is not the one that was shared.
        </p>
      )}
      <main style={{ "--engines": Math.max(5, engines.current.length) }}>
        <section class="card program">
          <Editor
            label="Program"
            text={text}
            mode={language}
            problems={problems}
            span={span}
            handle={editor}
            onChange={(changed) => edit({ text: changed })}
          />
          <ProblemList text={text} problems={problems} onSelect={select} />
        </section>
        <Results
          check={check}
          engines={engines.current}
          catalogue={catalogue}
          variants={variants}
          rulesAreFaulty={reading.state?.fault !== undefined}
          onVariants={(on) => edit({ variants: on })}
        />
        <Splitter />
        <Tabs panels={panels} selected={tab} onSelect={setTab}>
          {tab === "Steps" && (
            <p class="keys">
              <kbd>←</kbd> <kbd>→</kbd> step <kbd>p</kbd> <kbd>n</kbd> control event <kbd>[</kbd>{" "}
              <kbd>]</kbd> pane
            </p>
          )}
        </Tabs>
      </main>
    </>
  );
}

/** A type error is only a warning, since the program still runs. */
function problemsOf(check: CheckState | undefined, analysis: Analysis | undefined): Problem[] {
  if (check?.fault) return [{ ...check.fault, severity: "error" }];
  const warnings = [
    ...(check?.warnings ?? []),
    ...(analysis?.kind === "ill-typed" ? [analysis.fault] : []),
  ];
  return warnings.map((warning) => ({ ...warning, severity: "warning" }));
}
