// A-normal form: what is left of the CPS transform once its administrative redexes are reduced and
// its one continuation variable is left unwritten (Flanagan, Sabry, Duba and Felleisen, "The essence
// of compiling with continuations"). The generated JavaScript writes that variable in again.
import type { Constant, ContextualKind, Operator, Span, Tag, Term } from "@concord/core";

/** One binder. Its `name` is for people only. */
export interface Variable {
  readonly kind: "variable";
  readonly id: number;
  readonly name: string;
  /** Bound at most once in a run, so that no closure or frame needs a copy. */
  readonly global: boolean;
  /** The function that it is known to hold. */
  procedure: Procedure | undefined;
}

export type Atom = Variable | Constant;

export interface Code {
  readonly parameters: readonly Variable[];
  readonly body: Body;
}

/** A function. Where it is known, all its arguments are passed at once. */
export interface Procedure extends Code {
  readonly variable: Variable;
  readonly span: Span | undefined;
  readonly convention: Convention;
  parameters: readonly Variable[];
  body: Body;
  /** Takes the one operand of an unknown call, unless the convention is `plain`. */
  entry: Code | undefined;
  /** The local variables that its closure holds. */
  captured: readonly Variable[];
  /** Whether it is used other than in a `call`. */
  escapes: boolean;
}

/** How a function's arguments are written: `f a`, `f a b`, or `f (a, b)`. */
export type Convention =
  | { readonly kind: "plain" }
  | { readonly kind: "curried"; readonly count: number }
  | { readonly kind: "packed"; readonly tag: Tag };

export interface Body {
  readonly steps: readonly Step[];
  readonly end: End;
  /** Its free variables, other than the global ones. */
  readonly free: ReadonlySet<Variable>;
  /** Whether all that it can do is to compute, print, make requests and give a value. */
  readonly simple: boolean;
}

interface Node {
  readonly span: Span | undefined;
}

export type Step = Operate | Closures | Bind | Capture | Handle | Delimit | Enclose | Request;

export interface Operate extends Node {
  readonly kind: "operate";
  readonly variable: Variable;
  readonly operator: Operator;
  readonly operands: readonly Atom[];
}

/** Makes closures that may hold one another. */
export interface Closures {
  readonly kind: "closures";
  readonly procedures: readonly Procedure[];
}

/** Runs `body` with the continuation `λvariable. the remaining steps`. */
export interface Bind {
  readonly kind: "bind";
  readonly variable: Variable;
  readonly body: Body;
  readonly source: Term;
  /** What that continuation holds. It is left empty if `body` is simple, and so needs none. */
  live: readonly Variable[];
}

/** Binds the continuation up to the delimiter. */
export interface Capture extends Node {
  readonly kind: "capture";
  readonly variable: Variable;
  readonly as: "continuation" | "function" | "control" | "shift" | "shift0";
  /** If there is none, it works at the default tag. */
  readonly at?: { readonly operator: ContextualKind; readonly tag: Atom };
  /** Whether the remaining steps run without it. */
  readonly removes: boolean;
  /** If so, what they use. They have to wait for the `after` of any wind that is removed. */
  live: readonly Variable[];
}

/** The remaining steps run under a handler. */
export interface Handle extends Node {
  readonly kind: "handle";
  readonly variable: Variable;
  readonly body: Body;
  readonly source: Term;
  readonly live: readonly Variable[];
}

/** The remaining steps run under a delimiter. */
export interface Delimit extends Node {
  readonly kind: "delimit";
}

/** The remaining steps run under a tagged delimiter, a wind or a binding. */
export interface Enclose extends Node {
  readonly kind: "enclose";
  readonly operator: "promptAt" | "prompt0At" | "handleAt" | "dynamicWind" | "withBinding";
  readonly operands: readonly Atom[];
}

/** Asks the runtime for something, and leaves the continuation as it is. */
export interface Request extends Node {
  readonly kind: "request";
  readonly variable: Variable;
  readonly operator: "hasPrompt" | "bindingOf" | "newWind";
  readonly operands: readonly Atom[];
}

export type End = Leave | Jump | Call | Apply | If | Case;

export interface Leave extends Node {
  readonly kind: "return" | "raise" | "abort";
  readonly operand: Atom;
}

export interface Jump extends Node {
  readonly kind: "jump";
  readonly operator: "abortAt" | "throwWith";
  /** It is the second half of `shift0` or `control0`, and so no event of its own in a trace. */
  readonly endsCapture?: true;
  readonly operands: readonly Atom[];
}

export interface Call extends Node {
  readonly kind: "call";
  readonly procedure: Procedure;
  readonly operands: readonly Atom[];
}

export interface Apply extends Node {
  readonly kind: "apply" | "throw";
  readonly operator: Atom;
  readonly operand: Atom;
}

export interface If extends Node {
  readonly kind: "if";
  readonly test: Atom;
  readonly consequent: Body;
  readonly alternative: Body;
}

export interface Case extends Node {
  readonly kind: "case";
  readonly subject: Atom;
  readonly arms: readonly Arm[];
  readonly otherwise: Body | undefined;
}

export interface Arm extends Code {
  readonly tag: Tag;
}

export function branchesOf(end: End): Body[] {
  if (end.kind === "if") return [end.consequent, end.alternative];
  if (end.kind !== "case") return [];
  const bodies = end.arms.map(({ body }) => body);
  return end.otherwise ? [...bodies, end.otherwise] : bodies;
}
