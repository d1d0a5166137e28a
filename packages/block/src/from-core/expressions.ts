// The part of lowering that takes no step: pure terms, with closures for their functions.
import {
  core,
  factsOf,
  mapSubterms,
  type Operation,
  primitives,
  Scope,
  subterms,
  type Term,
} from "@concord/core";
import type { BlockExpression } from "../syntax.ts";
import { primitive } from "./build.ts";
import type { End, LoweredFunction } from "./lowered.ts";
import { type Binding, bindingOf, OpenBody } from "./open-body.ts";
import { firstCodeLabel, store } from "./registers.ts";

export interface Code {
  readonly label: BlockExpression;
  readonly captured: readonly string[];
}

export const environmentOf = ({ captured }: Code): BlockExpression =>
  core.tuple(captured.map((name) => core.variable(name)));

/**
 * The deepest that expressions nest, and branches too. Anything deeper is taken apart, so that the
 * printed program is within the reader's limit.
 */
export const deepest = 32;

/** Whether one block expression can stand for a term. It may make closures, and read the store. */
export function isPure(term: Term, room = deepest): boolean {
  if (term.kind === "variable" || term.kind === "constant" || term.kind === "lambda") return true;
  const { feature, calls } = factsOf(term);
  if (room === 0 || feature || calls) return false;
  if (term.kind === "let" && term.declarations.some(({ kind }) => kind === "rec")) return false;
  if (term.kind !== "operation") return subterms(term).every((part) => isPure(part, room - 1));
  const { operator, operands } = term;
  if (operator.kind === "effect" && operator.name !== "deref") return false;
  if (operator === primitives.exit) return false;
  return operands.every((operand) => isPure(operand, room - 1));
}

/** An operation that changes nothing. */
export function operate({ operator, span }: Operation, operands: Term[]): BlockExpression {
  if (operator.kind === "effect") return core.primitive("fetch", [store, ...operands], span);
  const resolves = operator.kind === "primitive" && operator.readsStore;
  const given = resolves ? operands.map((each) => primitive("resolve", store, each)) : operands;
  return core.operation(operator, given, span);
}

export abstract class ExpressionLowering {
  /** In the order of their labels. */
  readonly functions: LoweredFunction[] = [];
  protected readonly scope = new Scope<Binding>();
  protected body = new OpenBody();

  /** Lowers a term in tail position. */
  protected abstract end(term: Term): End;

  code(parameter: string, term: Term, self?: string): Code {
    const outer = this.body;
    const inner = (this.body = new OpenBody(outer));
    const name = this.bind(parameter);
    const body = inner.close(this.end(term));
    this.scope.leave(parameter);
    this.body = outer;
    const index = this.functions.push({ parameter: name, captured: inner.free, self, body }) - 1;
    return { label: core.constant(firstCodeLabel + index), captured: inner.free };
  }

  protected closure(parameter: string, term: Term): BlockExpression {
    const code = this.code(parameter, term);
    return primitive("closure", code.label, environmentOf(code));
  }

  /** Brings a name of the source into scope, as a new variable. */
  protected bind(name: string): string {
    const variable = name === "_" ? name : this.body.declare();
    this.scope.enter(name, bindingOf(variable));
    return variable;
  }

  private readonly binders = {
    enter: (name: string) => this.bind(name),
    leave: (name: string) => this.scope.leave(name),
  };

  /** The term is one that `isPure`. */
  protected readonly expression = (term: Term): BlockExpression => {
    if (term.kind === "variable") return this.scope.get(term.name)!.read(this.body);
    if (term.kind === "lambda") return this.closure(term.parameter, term.body);
    if (term.kind === "operation") return operate(term, term.operands.map(this.expression));
    return mapSubterms(term, this.expression, this.binders);
  };
}
