// The public types of terms and engines. With no argument, each has only the basic features. A program
// names the others that it knows, as in `Term<"tags" | "wind">`, so no feature that is added later can
// break its exhaustive switch.
import type * as Core from "@concord/core";
import type { Program as AnyProgram } from "../program.ts";

/** The kinds of term that each feature adds. Once released, an entry never changes. */
interface Kinds {
  tags:
    | "promptAt"
    | "handleAt"
    | "hasPrompt"
    | "abortAt"
    | "composableAt"
    | "controlAt"
    | "shiftAt"
    | "callccAt"
    | "throwWith";
  shift0: "prompt0At" | "control0At" | "shift0At";
  wind: "dynamicWind";
  bindings: "withBinding" | "bindingOf";
}

export type OptIn = keyof Kinds;

export type Feature<F extends OptIn = never> = Exclude<Core.Feature, OptIn> | F;
export type Term<F extends OptIn = never> = Core.Term<Kinds[F]>;
export type Lambda<F extends OptIn = never> = Core.Lambda<Kinds[F]>;
export type Declaration<F extends OptIn = never> = Core.Declaration<Kinds[F]>;

type CoreProgram = Extract<AnyProgram, { term: unknown }>;

/** What a front end gives. Its language decides how values print. */
export type Program<F extends OptIn = never> =
  (Omit<CoreProgram, "term"> & { readonly term: Term<F> }) | Exclude<AnyProgram, CoreProgram>;

/** What can be run. A string is parsed as SML, and a fault in it is thrown as a `SyntaxError`. */
export type Subject<F extends OptIn = never> = Program<F> | Term<F> | string;

/** What a run may ask of its surroundings. Only the later features need `unit` and `defaultTag`. */
export type Host<F extends OptIn = never> = [F] extends [never]
  ? Omit<Core.Host, "unit" | "defaultTag">
  : Core.Host;

/** A semantics of the basic features. It is never given a term that uses any other. */
export interface Engine<Input = Term> extends Omit<Core.Engine, "features" | "run"> {
  /** What it can run. The default is all the basic features. */
  readonly features?: readonly Feature[];
  /** May also end by letting an error from a primitive or from `host` pass. */
  run(input: Input, host: Host): Core.Answer;
}

/** A semantics that has the features `F` too. */
export interface EngineWith<F extends OptIn> extends Omit<Engine, "features" | "run"> {
  /** All that it can run, with the basic features. */
  readonly features: readonly Feature<F>[];
  run(term: Term<F>, host: Host<F>): Core.Answer;
}

/** Both are one of these, since each can run at least the basic terms. */
export type AnyEngine = Core.Engine<Term>;
