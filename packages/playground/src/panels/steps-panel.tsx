import type { Span } from "@concord/core";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { typingPause, useJobs } from "../jobs/use-job.ts";
import { editedEngine, type Session, subjectOf } from "../session/session.ts";
import { Steppers } from "../steps/steppers.tsx";
import { Switches } from "../switches.tsx";

interface Props {
  readonly session: Session;
  /** The engines that can run the program. */
  readonly engines: readonly string[];
  readonly descriptions: Readonly<Record<string, string>>;
  readonly visible: boolean;
  readonly onSpan: (span: Span | undefined) => void;
}

/** A variant that is switched on stands beside a standard semantics. */
function usualPanes({ language, variants, rules }: Session): string[] {
  const extra = [...variants, ...(rules === null ? [] : [editedEngine])];
  const standard = language === "block" ? "escape" : language === "funcons" ? "msos" : "machine";
  if (extra.length > 0) return [standard, ...extra.slice(-2)];
  return language === "block" ? ["escape", "machine"] : ["machine", "denotational", "msos"];
}

export function StepsPanel({ session, engines, descriptions, visible, onSpan }: Props): VNode {
  const usual = usualPanes(session);
  const [chosen, setChosen] = useState<readonly string[]>();
  useLayoutEffect(() => setChosen(undefined), [usual.join()]);
  const shown = [...new Set(chosen ?? usual)].filter((engine) => engines.includes(engine));

  const program = { ...subjectOf(session), rules: session.rules };
  const runs = shown.map((engine) => ({ ...program, engine }));
  const outlines = useJobs("outline", visible ? runs : [], typingPause);

  return (
    <Steppers
      runs={runs}
      outlines={outlines}
      revision={JSON.stringify(program)}
      visible={visible}
      onSpan={onSpan}
    >
      <Switches
        label="Panes"
        names={engines}
        on={shown}
        titles={descriptions}
        onChange={(on) => setChosen([...shown.filter((engine) => on.includes(engine)), ...on])}
      />
    </Steppers>
  );
}
