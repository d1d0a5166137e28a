// The block language: Fokkinga, "On the use of continuations in mathematical semantics",
// section 2, with `skip`, `print`, and a header that gives the initial state.
import type { ControlEvent, Span, Term } from "@concord/core";

/**
 * A pure first-order core term: only `variable`, `constant`, `if`, `case`, `let` with `val`
 * declarations, and `operation` on a primitive or a tag.
 */
export type BlockExpression = Term;

const expressionKinds = ["variable", "constant", "if", "case", "let", "operation"] as const;

/** Whether a node may be part of a `BlockExpression`. No control operator ever may. */
export const isExpressionNode = (
  term: Term,
): term is Extract<Term, { kind: (typeof expressionKinds)[number] }> =>
  expressionKinds.some((kind) => kind === term.kind);

export interface BlockProgram {
  /** Each initial value may use the variables before it. */
  readonly header: readonly VariableDeclaration[];
  readonly body: Statement;
}

interface Node {
  readonly span?: Span | undefined;
}

export interface Identifier extends Node {
  readonly name: string;
}

export type Statement =
  Assignment | Call | Escape | Sequence | Conditional | Loop | Block | Skip | Print;

export interface Assignment extends Node {
  readonly kind: "assign";
  /** In a translated program, the control operation that this carries out. Only traces use it. */
  readonly event?: ControlEvent | undefined;
  readonly target: Identifier;
  readonly value: BlockExpression;
}

/** `procedure(variables : values)` */
export interface Call extends Node {
  readonly kind: "call";
  readonly procedure: Identifier;
  readonly variables: readonly Identifier[];
  readonly values: readonly BlockExpression[];
}

export interface Escape extends Node {
  readonly kind: "escape";
  /** In a translated program, traces show the term's control operations, and not this one. */
  readonly silent?: boolean;
  readonly target: Identifier;
}

/** Flat, so that a long program is not deep. */
export interface Sequence extends Node {
  readonly kind: "sequence";
  readonly statements: readonly Statement[];
}

/** A missing `else` is `skip`. */
export interface Conditional extends Node {
  readonly kind: "if";
  readonly test: BlockExpression;
  readonly consequent: Statement;
  readonly alternative: Statement;
}

export interface Loop extends Node {
  readonly kind: "while";
  readonly test: BlockExpression;
  readonly body: Statement;
}

/** `new declaration in body ni` */
export interface Block extends Node {
  readonly kind: "block";
  readonly declaration: BlockDeclaration;
  readonly body: Statement;
}

export interface Skip extends Node {
  readonly kind: "skip";
}

/** Writes a string as it is, and any other value followed by a newline. */
export interface Print extends Node {
  readonly kind: "print";
  readonly value: BlockExpression;
}

export type BlockDeclaration = VariableDeclaration | ProcedureDeclaration | EscapeDeclaration;

export interface VariableDeclaration {
  readonly kind: "var";
  readonly id: Identifier;
  readonly value: BlockExpression;
}

/** `proc id(variables : values) = body` */
export interface ProcedureDeclaration {
  readonly kind: "proc";
  readonly id: Identifier;
  readonly variables: readonly Identifier[];
  readonly values: readonly Identifier[];
  readonly body: Statement;
}

export interface EscapeDeclaration {
  readonly kind: "esc";
  readonly id: Identifier;
  readonly body: Statement;
}
