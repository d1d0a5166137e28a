import type { VNode } from "preact";
import { grouped } from "../counted.ts";
import type { CheckState, Row } from "../worker/check.ts";
import type { Reply } from "../worker/jobs.ts";

const namesOf = (rows: readonly Row[]): string => rows.map(({ engine }) => engine).join(", ");

function summarise({ state, failure }: Reply<CheckState>): [word: string, reason: string] {
  if (failure) return ["stopped", failure];
  if (state?.fault) return ["error", "the program cannot be read"];
  const ran = state?.rows.filter(({ result }) => result?.status !== "unsupported") ?? [];
  switch (state?.verdict) {
    case undefined:
      return ["running", ""];
    case "agree":
      return ["agree", `${ran.length} engines give the same answer`];
    case "disagree": {
      const dissenters = ran.filter(({ dissents }) => dissents);
      const verb = dissenters.length === 1 ? "gives" : "give";
      const who = dissenters.length > 0 ? `${namesOf(dissenters)} ${verb}` : "they print";
      return ["disagree", `${who} something different`];
    }
    case "inconclusive": {
      const unfinished = ran.filter(({ result }) => result!.status === "out-of-fuel");
      if (unfinished.length === 0)
        return ["inconclusive", "it takes two engines to compare, so switch on a variant"];
      const who = unfinished.length === ran.length ? "no engine finished" : "";
      const steps = grouped(Math.max(...unfinished.map(({ result }) => result!.steps)));
      return [
        "inconclusive",
        `${who || `${namesOf(unfinished)} did not finish`} in ${steps} steps`,
      ];
    }
  }
}

export function VerdictBanner({ check }: { readonly check: Reply<CheckState> }): VNode {
  const [word, reason] = summarise(check);
  return (
    <p class={`verdict ${word}`} role="status" aria-busy={!check.done}>
      <strong>{word}</strong> <span>{reason}</span>
    </p>
  );
}
