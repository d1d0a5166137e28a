// All that the page can ask of a worker. A job reports ever more complete states, as plain data.
import { analyse } from "./analyse.ts";
import { catalogue } from "./catalogue.ts";
import { check } from "./check.ts";
import { outline, steps } from "./outline.ts";
import { readEditedRules } from "./runners.ts";
import { search } from "./search.ts";
import { translate } from "./translate.ts";

const table = { analyse, catalogue, check, outline, readEditedRules, search, steps, translate };

export type JobName = keyof typeof table;
export type InputOf<Name extends JobName> = Parameters<(typeof table)[Name]>[0];
export type StateOf<Name extends JobName> = Awaited<ReturnType<(typeof table)[Name]>>;

export interface Request<Name extends JobName = JobName> {
  readonly name: Name;
  readonly input: InputOf<Name>;
}

export interface Reply<State = unknown> {
  readonly state?: State;
  readonly done: boolean;
  /** Why the job ended early. */
  readonly failure?: string;
}

export const jobs: Record<JobName, (input: never, report: (state: unknown) => void) => unknown> =
  table;
