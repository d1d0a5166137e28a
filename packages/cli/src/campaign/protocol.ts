// What passes between the command and its workers.
import type { Result } from "@concord/harness";
import type { Finding, Plan, Stretch, Tally } from "@concord/harness/search";
import type { Capable } from "../choose-features.ts";
import type { EngineOptions } from "../options.ts";

export interface Setup {
  /** Of its features, a worker keeps those that all its engines have. */
  readonly plan: Plan;
  readonly engines: EngineOptions;
  /** Whether a search must also give the results of the programs that pass. */
  readonly keepsPasses: boolean;
}

/** A program as text, since a term cannot leave its thread. */
export type Written = Pick<Finding, "source" | "language" | "continuations">;

export interface Searched {
  readonly tally: Tally;
  readonly passes: readonly { readonly index: number; readonly results: readonly Result[] }[];
}

export type Request =
  | { readonly kind: "names" }
  | { readonly kind: "search"; readonly stretch: Stretch; readonly unfired: Tally["unfired"] }
  | { readonly kind: "shrink"; readonly finding: Finding }
  | { readonly kind: "run"; readonly program: Written; readonly fuel: number };

export interface Answers {
  readonly names: readonly Capable[];
  readonly search: Searched;
  readonly shrink: undefined;
  readonly run: readonly Result[];
}

export type Reply =
  | { readonly kind: "smaller"; readonly finding: Finding }
  | { readonly kind: "done"; readonly answer: Answers[Request["kind"]] }
  /** An engine's file is bad input. */
  | { readonly kind: "refused"; readonly message: string; readonly file: string | undefined }
  /** The worker has died. It is `costly` if it first used up its memory, or took its process along. */
  | { readonly kind: "died"; readonly reason: string; readonly costly: boolean };
