// What passes between the command and its workers.
import type { Finding, Plan, Stretch, Tally } from "@concord/harness/search";
import type { EngineOptions } from "../options.ts";

export interface Setup {
  readonly plan: Plan;
  readonly engines: EngineOptions;
  /** Shared memory, which can still be read when the worker is stuck or dead. */
  readonly pulse: Float64Array;
}

/** The places in `pulse`: how many runs have begun, and the program and engine of the last. */
export const slots = { runs: 0, program: 1, engine: 2 } as const;

export type Request =
  | { readonly kind: "search"; readonly stretch: Stretch; readonly unfired: Tally["unfired"] }
  | { readonly kind: "shrink"; readonly finding: Finding };

export type Reply =
  | { readonly kind: "smaller"; readonly finding: Finding }
  | { readonly kind: "done"; readonly tally?: Tally };
