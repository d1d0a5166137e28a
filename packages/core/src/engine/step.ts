import type { Span } from "../source/source.ts";

/** What a step does to the flow of control. An `escape` is an `esc` statement or an `abort`. */
export type ControlEvent = "capture" | "resume" | "raise" | "escape";

/** One step of a run, as an engine reports it to an observer. */
export interface Step {
  /** The rule, equation or call. */
  readonly rule: string;
  readonly span: Span | undefined;
  readonly event: ControlEvent | undefined;
  /** Describes the step. It may be slow, and may be called only while the observer runs. */
  view(): StepView;
}

/** Plain data, bounded in size however large the configuration is. */
export interface StepView {
  /** The parts of the configuration: control, environment, state, term and so on. */
  readonly fields: readonly Field[];
  /** The signals and output on the transition's arrow. */
  readonly label?: string;
  /** The continuation, innermost frame first. */
  readonly stack?: readonly StackEntry[];
  readonly derivation?: Derivation;
}

export interface Field {
  readonly name: string;
  readonly text: string;
  /** The part of `text` that the step rewrites. */
  readonly mark?: Span;
}

export interface StackEntry {
  readonly kind: "frame" | "handler" | "delimiter" | "wind" | "binding" | "elided";
  readonly text: string;
  /** Whether this step captures the entry. */
  readonly captured: boolean;
}

/** `from -{label}-> to`, by `rule`, from the derivations of its transition premises. */
export interface Derivation {
  readonly rule: string;
  readonly from: string;
  readonly label: string;
  readonly to: string;
  readonly premises: readonly Derivation[];
}
