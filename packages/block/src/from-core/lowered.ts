// A term after lowering: closed functions, whose bodies say in what order things happen. Every
// variable has a name of its own, and whatever has no effect is a block expression over those names.
import type { ControlEvent, Span } from "@concord/core";
import type { BlockExpression } from "../syntax.ts";
import type { Routine, Target } from "./registers.ts";

export interface LoweredFunction {
  readonly parameter: string;
  /** The fields of its environment. */
  readonly captured: readonly string[];
  /** The name by which it calls itself. */
  readonly self: string | undefined;
  readonly body: Body;
}

export interface Body {
  readonly steps: readonly Step[];
  readonly end: End;
  /** The index of the last step that needs each variable. The end comes after all the steps. */
  readonly lastUse: ReadonlyMap<string, number>;
}

export type Step = { readonly name: string; readonly span: Span | undefined } & (
  | { readonly kind: "value"; readonly value: BlockExpression }
  /** A field of another variable. It is worked out wherever it is used. */
  | { readonly kind: "alias"; readonly value: BlockExpression }
  | { readonly kind: "ref" | "assign" | "print"; readonly operands: readonly BlockExpression[] }
  | Await
);

export interface Await {
  readonly kind: "await";
  readonly name: string;
  readonly transfer: Transfer;
}

export type End = Return | Branch | Transfer;

interface Return {
  readonly kind: "return";
  readonly span: Span | undefined;
  readonly value: BlockExpression;
}

interface Branch {
  readonly kind: "if";
  readonly span: Span | undefined;
  readonly test: BlockExpression;
  readonly consequent: Body;
  readonly alternative: Body;
}

export type Transfer = Call | Request;

export interface Call extends Target {
  readonly kind: "call";
  readonly span: Span | undefined;
  /** The variable that holds the function, if one does. */
  readonly callee: string | undefined;
}

export interface Request extends Omit<Target, "pc"> {
  readonly kind: "request";
  readonly span: Span | undefined;
  readonly routine: Routine;
  readonly event: ControlEvent | undefined;
  /** Whether the routine has any use for the frames. */
  readonly collects: boolean;
}
