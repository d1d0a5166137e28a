// Lowering, in one pass. Only a call or a request ever waits for a value: a branch that is not in
// tail position becomes a function, and so does the body of a control operator.
import {
  type Apply,
  type Arm,
  type Case,
  type ControlEvent,
  core,
  declaredNames,
  isContextual,
  type Let,
  type NamedFunction,
  type Operation,
  primitives,
  type Span,
  type Term,
} from "@concord/core";
import type { BlockExpression } from "../syntax.ts";
import { field, no, part, primitive, wildcards, yes } from "./build.ts";
import {
  type Code,
  deepest,
  environmentOf,
  ExpressionLowering,
  isPure,
  operate,
} from "./expressions.ts";
import type { Body, Call, End, Request, Transfer } from "./lowered.ts";
import { type Binding, OpenBody } from "./open-body.ts";
import type { Routine } from "./registers.ts";

const events: Readonly<Partial<Record<Routine, ControlEvent>>> = {
  raise: "raise",
  abort: "escape",
  throw: "resume",
  letcc: "capture",
  "letcc-function": "capture",
  control: "capture",
  shift: "capture",
  abortAt: "escape",
  throwWith: "resume",
  callccAt: "capture",
  composableAt: "capture",
  controlAt: "capture",
  shiftAt: "capture",
  control0At: "capture",
  shift0At: "capture",
};

const neverReturn: ReadonlySet<Routine> = new Set([
  "raise",
  "abort",
  "throw",
  "abortAt",
  "throwWith",
]);

function request(routine: Routine, span: Span | undefined, arg: Term, env = core.unit): Request {
  const collects = !neverReturn.has(routine);
  return { kind: "request", span, routine, event: events[routine], collects, env, arg };
}

const callOf = (code: Code, arg: BlockExpression, span: Span | undefined): Call => ({
  kind: "call",
  span,
  callee: undefined,
  pc: code.label,
  env: environmentOf(code),
  arg,
});

export class Lowering extends ExpressionLowering {
  protected end(term: Term): End {
    const { span } = term;
    if (isPure(term)) return { kind: "return", span, value: this.expression(term) };
    if (term.kind === "let") return this.under(term, () => this.end(term.body));
    if (term.kind === "ignore") return this.end(term.operand);
    if (term.kind === "operation") return { kind: "return", span, value: this.operation(term) };
    if (term.kind === "case" && this.body.depth < deepest) return this.match(term);
    if (term.kind !== "if" || this.body.depth >= deepest) return this.transfer(term);
    const test = this.value(term.test);
    const consequent = this.branch(() => this.end(term.consequent));
    const alternative = this.branch(() => this.end(term.alternative));
    return { kind: "if", span, test, consequent, alternative };
  }

  /** Takes the steps of a term. What is left of it belongs in the very next step, or in the end. */
  private value(term: Term): BlockExpression {
    if (isPure(term)) return this.expression(term);
    if (term.kind === "let") return this.under(term, () => this.value(term.body));
    if (term.kind === "ignore") return this.value(term.operand);
    if (term.kind === "operation") return this.operation(term);
    const transfer = this.transfer(term);
    const name = this.body.declare();
    return this.body.add({ kind: "await", name, span: term.span, transfer }).read(this.body);
  }

  private computed(term: Term): Binding {
    if (term.kind === "variable") return { read: this.scope.get(term.name)!.read };
    return this.body.compute(this.value(term), term.span);
  }

  /** Even a pure operand may go wrong, so it is computed before any effect that follows it. */
  private operands(terms: readonly Term[]): BlockExpression[] {
    const early: Binding[] = [];
    const count = terms.findLastIndex((term) => !isPure(term)) + 1;
    while (early.length < count) early.push(this.body.hold(this.computed(terms[early.length]!)));
    this.body.release(early);
    return terms.map((term, index) => early[index]?.read(this.body) ?? this.expression(term));
  }

  private operation(term: Operation): BlockExpression {
    const { operator, span } = term;
    const operands = this.operands(term.operands);
    // Any other primitive can only go wrong, and it does not matter which does so first.
    if (operator === primitives.exit)
      return this.body.compute(operate(term, operands), span).read(this.body);
    if (operator.kind !== "effect" || operator.name === "deref") return operate(term, operands);
    const made = this.body.add({ kind: operator.name, name: this.body.declare(), span, operands });
    return operator.name === "ref" ? made.read(this.body) : core.unit;
  }

  private transfer(term: Term): Transfer {
    const { span } = term;
    if (isContextual(term))
      return request(term.kind, span, core.tuple(this.operands(term.operands)));
    switch (term.kind) {
      case "apply":
        return this.apply(term);
      case "letcc": {
        const routine = term.binds === "function" ? "letcc-function" : "letcc";
        return request(routine, span, this.closure(term.name, term.body));
      }
      case "throw": {
        const [target, operand] = this.operands([term.target, term.operand]);
        return request("throw", span, operand!, primitive("resumption", target!));
      }
      case "handle": {
        const body = this.closure("_", term.body);
        return request("handle", span, body, this.closure(term.name, term.handler));
      }
      case "prompt":
      case "reset":
        return request("prompt", span, this.closure("_", term.operand));
      case "control":
      case "shift":
      case "abort":
      case "raise":
        return request(term.kind, span, this.value(term.operand));
      case "variable":
      case "constant":
      case "lambda":
      case "operation":
      case "if":
      case "case":
      case "let":
      case "ignore":
        return callOf(this.code("_", term), core.unit, span);
    }
  }

  private apply({ operator, operand, span }: Apply): Call {
    if (operator.kind === "lambda") {
      const arg = this.value(operand);
      return callOf(this.code(operator.parameter, operator.body), arg, span);
    }
    const binding = this.body.hold(this.computed(operator));
    const arg = this.value(operand);
    this.body.release([binding]);
    const closure = binding.read(this.body);
    const callee = closure.kind === "variable" ? closure.name : undefined;
    const [pc, env] = [primitive("codeOf", closure), primitive("environmentOf", closure)];
    return { kind: "call", span, callee, pc, env, arg };
  }

  private under<Result>({ declarations }: Let, lower: () => Result): Result {
    const held: Binding[] = [];
    for (const each of declarations) {
      if (each.kind === "rec") held.push(this.body.hold(this.recursive(each.functions)));
      else {
        const binding = this.computed(each.bound);
        this.scope.enter(each.name, binding);
        if (each.name !== "_") held.push(this.body.hold(binding));
      }
    }
    const result = lower();
    this.body.release(held);
    for (const each of declarations) for (const name of declaredNames(each)) this.scope.leave(name);
    return result;
  }

  /** Declares the functions, and gives the tuple of their closures. */
  private recursive(functions: readonly NamedFunction[]): Binding {
    const variables = functions.map(({ name }) => this.bind(name));
    const siblings = new Map(variables.map((name, index) => [name, core.constant(index)]));
    const hold = (name: string): BlockExpression =>
      siblings.has(name) ? primitive("sibling", siblings.get(name)!) : core.variable(name);
    const closures = functions.map(({ lambda }, index) => {
      const { label, captured } = this.code(lambda.parameter, lambda.body, variables[index]);
      return primitive("closure", label, core.tuple(captured.map(hold)));
    });
    const tied = primitive("recursive", core.tuple(closures));
    const group = this.body.compute(tied, functions[0]?.lambda.span);
    functions.forEach(({ name }, index) => {
      this.scope.get(name)!.read = (from) => field(index, group.read(from));
    });
    return group;
  }

  private branch(lower: () => End): Body {
    const outer = this.body;
    const inner = (this.body = new OpenBody(outer, outer.depth + 1));
    const body = inner.close(lower());
    this.body = outer;
    return body;
  }

  /** Only an expression can be a `case`, so the arm is found by a binary search of tests. */
  private match({ subject: term, arms, otherwise, span }: Case): End {
    const subject = this.computed(term);
    const isAmongFirst = (count: number, tried: readonly Arm[], rest?: Term): BlockExpression =>
      core.caseOf(
        subject.read(this.body),
        tried.map(({ tag }, at) => ({ tag, names: wildcards(tag), body: at < count ? yes : no })),
        rest,
      );
    const count = arms.length + (otherwise ? 1 : 0);
    const among = (from: number, to: number): End => {
      if (to - from === 1)
        return from < arms.length ? this.arm(arms[from]!, subject) : this.end(otherwise!);
      const middle = (from + to) >> 1;
      const mayFail = !otherwise && to - from === count;
      const test = mayFail
        ? isAmongFirst(middle, arms)
        : isAmongFirst(middle - from, arms.slice(from, middle), no);
      const consequent = this.branch(() => among(from, middle));
      const alternative = this.branch(() => among(middle, to));
      return { kind: "if", span, test, consequent, alternative };
    };
    if (count === 0) return { kind: "return", span, value: isAmongFirst(0, arms) };
    if (count === 1 && !otherwise) this.body.compute(isAmongFirst(1, arms), span);
    return among(0, count);
  }

  private arm({ tag, names, body }: Arm, subject: Binding): End {
    this.body.depth++;
    const bound = names.filter((name) => name !== "_");
    names.forEach((name, index) => {
      if (name === "_") return;
      const value = part(tag, index, subject.read(this.body));
      this.body.add({ kind: "alias", name: this.bind(name), span: undefined, value });
    });
    const end = this.end(body);
    for (const name of bound) this.scope.leave(name);
    return end;
  }
}
