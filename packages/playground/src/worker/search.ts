// Looks for a program on which the edited rules disagree with the machine, and shrinks it.
import { engineNamed } from "@concord/harness";
import { defaultPlan, type Finding, localSearcher, runCampaign } from "@concord/harness/search";
import { editedEngine } from "../session/session.ts";
import { runnerNamed } from "./runners.ts";

export interface SearchState {
  readonly programs: number;
  readonly inconclusive: number;
  readonly finding: Finding | undefined;
}

export async function search(
  { rules, seed, count }: { readonly rules: string; readonly seed: number; readonly count: number },
  report: (state: SearchState) => void,
): Promise<SearchState> {
  const engines = [engineNamed("machine")!, runnerNamed(editedEngine, rules)!];
  let state: SearchState = { programs: 0, inconclusive: 0, finding: undefined };
  await runCampaign(localSearcher({ ...defaultPlan, seed }, engines), {
    stretch: { from: 0, to: count, step: 1 },
    maxFailures: 1,
    onProgress: ({ programs, inconclusive, findings: [finding] }) =>
      report((state = { programs, inconclusive, finding })),
  });
  return state;
}
