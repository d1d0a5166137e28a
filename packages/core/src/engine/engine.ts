import type { Span } from "../source/source.ts";
import type { Feature } from "../terms/operators.ts";
import type { Operator, Term } from "../terms/term.ts";
import type { Value } from "../value/value.ts";
import type { Step } from "./step.ts";

/** A semantics that can be run. Most take a core term, which they run under one delimiter. */
export interface Engine<Input = Term> {
  readonly name: string;
  readonly description: string;
  /** What it can run. The default is all but `tags`, `shift0`, `wind` and `bindings`. */
  readonly features?: readonly Feature[];
  /** Every rule name that a run can pass to `host.cover`. */
  readonly rules?: readonly string[];
  /** May also end by letting an error from a primitive or from `host` pass. */
  run(input: Input, host: Host): Answer;
}

/** What a run may ask of its surroundings. */
export interface Host {
  /** Counts steps, one by default. It does not return when the fuel has run out. */
  step(count?: number): void;
  print(text: string): void;
  /** Applies any operator of the core, for an engine that keeps no store of its own. */
  operate(operator: Operator, operands: Value[]): Value;
  /** The operand of a wind's thunks and of a delimiter's body. A plug-in cannot import this. */
  readonly unit: Value;
  /** The tag of `prompt`, `letcc` and the other operators that name none. */
  readonly defaultTag: symbol;
  /** Present when the run is traced: call it once for each step. */
  readonly observe: ((step: Step) => void) | undefined;
  /** Present when coverage is measured: call it for each rule that fires. */
  readonly cover: ((rule: string) => void) | undefined;
}

/** How a run ended. A value here holds refs, not locations. */
export type Answer =
  | { readonly status: "value" | "exception"; readonly value: Value }
  | { readonly status: "wrong" | "unsupported"; readonly message: string; readonly span?: Span };

export type Status = Answer["status"] | "out-of-fuel" | "crash";

/** A run, as plain data that can be compared and stored. */
export interface Outcome {
  readonly status: Status;
  /** The printed value, or the printed exception that nothing handled. */
  readonly value?: string;
  /** The status that the program gave to `exit`, unless that is 0. The value is then unit. */
  readonly exitStatus?: number;
  /** Why there is no value. Its first line stands on its own. */
  readonly message?: string;
  readonly span?: Span;
  readonly output: string;
  readonly steps: number;
}
