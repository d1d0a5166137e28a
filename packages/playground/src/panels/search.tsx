import type { Finding } from "@concord/harness/search";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { counted, grouped } from "../counted.ts";
import { useJob } from "../jobs/use-job.ts";
import { InFull } from "../results/in-full.tsx";
import { ResultTable } from "../results/result-table.tsx";
import type { Subject } from "../session/session.ts";
import type { SearchState } from "../worker/search.ts";

interface Props {
  readonly rules: string;
  readonly faulty: boolean;
  readonly onOpen: (subject: Subject) => void;
}

const count = 50_000;

/** It must be given a new key when the rules change. Each search has the next seed. */
export function Search({ rules, faulty, onOpen }: Props): VNode {
  const [seed, setSeed] = useState(0);
  const [stopped, setStopped] = useState<{ readonly state: SearchState | undefined }>();
  const wanted = seed > 0 && !stopped && !faulty;
  const job = useJob("search", wanted ? { rules, seed, count } : undefined);
  const running = wanted && !job.done;
  const state = stopped ? stopped.state : job.state;

  function toggle(): void {
    setStopped(running ? { state } : undefined);
    if (!running) setSeed(seed + 1);
  }

  return (
    <div class="search">
      <button class="primary" disabled={faulty} onClick={toggle}>
        {running ? "Stop" : "Search for a disagreement"}
      </button>
      <p role="status" aria-busy={running}>
        {job.failure ?? (state ? progress(state, running) : running && "Searching…")}
      </p>
      {state?.finding && !running && <Found finding={state.finding} onOpen={onOpen} />}
    </div>
  );
}

function progress({ programs, inconclusive, finding }: SearchState, running: boolean): string {
  const tried = counted(programs, "program");
  if (running) return finding ? "Found one. Shrinking it…" : `Tried ${tried}…`;
  if (finding) return `Found after ${tried}, and shrunk to ${counted(finding.size, "node")}:`;
  const unfinished = inconclusive > 0 ? ` (${grouped(inconclusive)} inconclusive)` : "";
  return `No disagreement with the machine in ${tried}${unfinished}. That is not a proof.`;
}

function Found({ finding, onOpen }: { readonly finding: Finding } & Pick<Props, "onOpen">): VNode {
  const { source: text, language, continuations, results } = finding;
  const rows = results.map((result, at) => ({ engine: result.engine, result, dissents: at > 0 }));
  return (
    <div class="finding">
      <pre>{text}</pre>
      <ResultTable rows={rows} descriptions={{}} />
      <InFull rows={rows} parting={undefined} />
      <button onClick={() => onOpen({ text, language, continuations })}>Open in the editor</button>
    </div>
  );
}
