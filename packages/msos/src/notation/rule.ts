// Rules as data. docs/msos.md gives their written form.
import type { ControlEvent, Span, Tag } from "@concord/core";
import type { Funcon, makeFresh, Term } from "../terms/term.ts";

/** A term with metavariables. It is matched against a term, or it builds one. */
export type Pattern = { readonly span: Span } & (
  | { readonly kind: "variable"; readonly name: string }
  /** `_` matches anything, and builds the identifier `_`. */
  | { readonly kind: "wildcard" }
  | { readonly kind: "constant"; readonly value: Term }
  | { readonly kind: "funcon"; readonly funcon: Funcon; readonly args: readonly Pattern[] }
  | { readonly kind: "data"; readonly tag: Tag; readonly args: readonly Pattern[] }
  /** The first of `args` applied to the others. It can only build. */
  | { readonly kind: "call"; readonly args: readonly Pattern[] }
);

export const argsOf = (pattern: Pattern): readonly Pattern[] =>
  "args" in pattern ? pattern.args : [];

export const partsOf = (pattern: Pattern): Pattern[] => [
  pattern,
  ...argsOf(pattern).flatMap(partsOf),
];

export interface Entity {
  readonly name: string;
  readonly kind: "inherited" | "mutable" | "signal" | "output";
  /** Its place among the inherited entities, the mutable ones, or those on the arrow. */
  readonly slot: number;
  /** Its value at the start of a run, or on an arrow that does not mention it. */
  readonly initial: Term;
  /** The declaration as written, with the comment above it. */
  readonly text: string;
}

export interface Mention {
  readonly entity: Entity;
  readonly pattern: Pattern;
}

interface Written {
  readonly span: Span;
  readonly text: string;
}

/** `inherited |- <source, before> -{label}-> <target, after>` */
export interface Transition extends Written {
  readonly kind: "transition";
  readonly inherited: readonly Mention[];
  readonly source: Pattern;
  readonly before: readonly Mention[];
  readonly label: readonly Mention[];
  readonly target: Pattern;
  readonly after: readonly Mention[];
}

/** `val(term)` */
export interface IsValue extends Written {
  readonly kind: "value";
  readonly negated: boolean;
  readonly term: Pattern;
}

/** Builds `term`, and matches `pattern` against it. Either may be written first. */
export interface Equation extends Written {
  readonly kind: "equation";
  readonly negated: boolean;
  readonly term: Pattern;
  readonly pattern: Pattern;
}

export interface Fresh extends Written {
  readonly kind: keyof typeof makeFresh;
  readonly pattern: Pattern;
}

export type Condition = IsValue | Equation | Fresh;
export type Premise = Transition | Condition;

export interface Rule<Conclusion = Transition | IsValue> {
  readonly name: string;
  /** What a trace reports when the rule fires. */
  readonly event: ControlEvent | undefined;
  /** The funcon that the conclusion is about. */
  readonly funcon: Funcon;
  /** In the order in which they are checked. */
  readonly premises: readonly Premise[];
  readonly conclusion: Conclusion;
  /** The rule as written, with the comment above it. */
  readonly text: string;
}

export type TransitionRule = Rule<Transition>;
export type ValueRule = Rule<IsValue>;

export const hasTransitionPremise = ({ premises }: Rule): boolean =>
  premises.some(({ kind }) => kind === "transition");

export interface RuleEntry {
  /** The name of the rule's funcon. */
  readonly subject: string;
  readonly read: () => Rule;
}

/** What one or more rule files define. Of two rules that apply, the earlier is used. */
export interface Specification {
  readonly entities: ReadonlyMap<string, Entity>;
  readonly rules: ReadonlyMap<string, RuleEntry>;
}

export const emptySpecification: Specification = { entities: new Map(), rules: new Map() };
