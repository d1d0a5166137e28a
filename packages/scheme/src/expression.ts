// What the expander gives: Scheme with no macros or derived forms, and with each name resolved.
import { type Data, type Span, type Term, unit, type Value } from "@concord/core";

export class Variable {
  readonly kind = "variable";
  assigned = false;
  /** If these are equal, the variable is only ever called, and with one argument. */
  references = 0;
  unaryCalls = 0;
  /** Told of each use, if the variable belongs to a `letrec`. */
  onUse?: () => void;
  /** For a top-level variable, the library's of the same name, whose value it has at first. */
  inherits?: Variable;
  /** For a variable of the library, its definition, which is expanded when first asked for. */
  library?: { readonly value: () => Expression; readonly inline: boolean };
  /** For the name of a structure, its type. */
  record?: { readonly type: Data; readonly mutable: readonly boolean[] };

  constructor(readonly name: string) {}
}

export type Expression = { readonly span?: Span | undefined } & (
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "reference"; readonly variable: Variable }
  | { readonly kind: "assignment"; readonly variable: Variable; readonly value: Expression }
  | Procedure
  | { readonly kind: "call"; readonly operator: Expression; readonly operands: Expressions }
  | { readonly kind: "if"; readonly parts: readonly [Expression, Expression, Expression] }
  | { readonly kind: "or"; readonly first: Expression; readonly second: Expression }
  | { readonly kind: "let"; readonly steps: readonly Step[]; readonly body: Expression }
  | Letrec
  /** Evaluated once, before the program starts. It mentions only the library. */
  | { readonly kind: "once"; readonly value: Expression }
  | { readonly kind: "core"; readonly build: Build; readonly operands: Expressions }
);

export type Expressions = readonly Expression[];

export type Build = (operands: readonly Term[], span: Span | undefined) => Term;

export interface Procedure {
  readonly kind: "procedure";
  readonly span?: Span | undefined;
  readonly name?: string;
  /** The first that takes the number of arguments given is the one that runs. */
  readonly clauses: readonly Clause[];
  /** A core function: its one parameter is the operand as it comes, however many values that is. */
  readonly bare?: boolean;
}

export interface Clause {
  readonly required: readonly Variable[];
  readonly optional: readonly Required<Step>[];
  readonly rest?: Variable | undefined;
  readonly body: Expression;
}

/** Evaluates `value`, and binds it if there is a variable. */
export interface Step {
  readonly variable?: Variable;
  readonly value: Expression;
}

/** `letrec*`. Its value is that of its last item, which binds nothing. */
export interface Letrec {
  readonly kind: "letrec";
  readonly span?: Span | undefined;
  readonly items: readonly Item[];
  /** At the top level, each item has a delimiter of its own. */
  readonly delimited: boolean;
  /** It was written as a `letrec`, and not as definitions. */
  readonly undivided?: boolean;
}

export interface Item extends Step {
  /** The variables of the same `letrec` that `value` mentions. */
  readonly uses: ReadonlySet<Variable>;
}

export const constant = (value: Value, span?: Span): Expression => ({
  kind: "constant",
  value,
  span,
});

export const nothing = constant(unit);

export function reference(variable: Variable, span?: Span): Expression {
  variable.references++;
  variable.onUse?.();
  return { kind: "reference", variable, span };
}

export function call(operator: Expression, operands: Expressions, span?: Span): Expression {
  if (operator.kind === "reference" && operands.length === 1) operator.variable.unaryCalls++;
  return { kind: "call", operator, operands, span };
}

export const procedure = (required: Variable[], body: Expression, span?: Span): Procedure => ({
  kind: "procedure",
  clauses: [{ required, optional: [], body }],
  span,
});

export const branch = (
  test: Expression,
  consequent: Expression,
  alternative: Expression,
  span?: Span,
): Expression => ({ kind: "if", parts: [test, consequent, alternative], span });

export const bind = (steps: readonly Step[], body: Expression, span?: Span): Expression =>
  steps.length === 0 ? body : { kind: "let", steps, body, span };

export const sequence = (all: Expressions, span?: Span): Expression =>
  bind(
    all.slice(0, -1).map((value) => ({ value })),
    all.at(-1) ?? nothing,
    span,
  );

export const inCore = (build: Build, operands: Expressions, span?: Span): Expression => ({
  kind: "core",
  build,
  operands,
  span,
});

/** A clause, waiting for the expression that tries the clauses after it. */
export type Alternative = (otherwise: Expression) => Expression;

const clausesInOneChain = 64;

/** Each clause nests the next, so a long chain is cut into procedures that lie side by side. */
export function firstOf(clauses: readonly Alternative[], last: Expression): Expression {
  const steps: Step[] = [];
  const first = clauses.reduceRight((otherwise, clause, index) => {
    const chain = clause(otherwise);
    if (index === 0 || index % clausesInOneChain !== 0) return chain;
    const variable = new Variable("next");
    steps.push({ variable, value: procedure([], chain) });
    return call(reference(variable), []);
  }, last);
  return bind(steps, first);
}

export const allOf = (tests: Expressions, span?: Span): Expression =>
  firstOf(
    tests.slice(0, -1).map((test) => (rest) => branch(test, rest, constant(false), span)),
    tests.at(-1) ?? constant(true, span),
  );

export const anyOf = (tests: Expressions, span?: Span): Expression =>
  firstOf(
    tests.slice(0, -1).map((first) => (second) => ({ kind: "or", first, second, span })),
    tests.at(-1) ?? constant(false, span),
  );
