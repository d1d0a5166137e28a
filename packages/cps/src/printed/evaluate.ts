// An evaluator for what the transform gives: the call-by-value λ-calculus with data. It knows no
// control operator. In that output, calls that are not tail calls nest only a few deep, so with
// tail calls made by a loop, the host's stack stays shallow.
import {
  asBoolean,
  call,
  Data,
  expected,
  type Host,
  type Lambda,
  type Let,
  type Opaque,
  recurse,
  type Recursion,
  Scope,
  sketchValue,
  type Span,
  type Term,
  type Value,
} from "@concord/core";

/** The variables of one call of a function. No call is ever entered twice, so they can be mutable. */
interface Activation {
  readonly slots: Value[];
  readonly outer: Activation | undefined;
}

class Closure implements Opaque {
  readonly opaque = "fn";
  constructor(
    readonly parameter: string,
    readonly body: Code,
    readonly outer: Activation,
  ) {}
}

class TailCall {
  constructor(
    readonly operator: Value,
    readonly operand: Value,
    readonly span: Span | undefined,
  ) {}
}

type Code = (activation: Activation) => Value | TailCall;

export function evaluate(program: Term, host: Host): Value {
  const scope = new Scope<{ readonly level: number; readonly slot: number }>();
  /** For each enclosing function, how many slots it has used. */
  const slotCounts = [0];

  function bind(name: string): number {
    const level = slotCounts.length - 1;
    scope.enter(name, { level, slot: slotCounts[level]! });
    return slotCounts[level]!++;
  }

  function force(result: Value | TailCall): Value {
    while (result instanceof TailCall) {
      const { operator, operand, span } = result;
      if (!(operator instanceof Closure)) return expected("a function", operator);
      host.step();
      host.observe?.({
        rule: "call",
        span,
        event: undefined,
        view: () => ({
          fields: [
            { name: "call", text: `(fn ${operator.parameter} => …) ${sketchValue(operand)}` },
          ],
        }),
      });
      result = operator.body({ slots: [operand], outer: operator.outer });
    }
    return result;
  }

  const compile = (term: Term): Recursion<Code> => call(codeOf(term));

  function* codeOf(term: Term): Recursion<Code> {
    switch (term.kind) {
      case "constant":
        return () => term.value;
      case "variable": {
        const { level, slot } = scope.get(term.name)!;
        const distance = slotCounts.length - 1 - level;
        return (at) => {
          for (let hops = distance; hops > 0; hops--) at = at.outer!;
          return at.slots[slot]!;
        };
      }
      case "lambda":
        return yield* abstraction(term);
      case "apply": {
        const [operator, operand] = [yield* compile(term.operator), yield* compile(term.operand)];
        return (at) => new TailCall(force(operator(at)), force(operand(at)), term.span);
      }
      case "operation": {
        const operands: Code[] = [];
        for (const operand of term.operands) operands.push(yield* compile(operand));
        return (at) => {
          const values = operands.map((operand) => force(operand(at)));
          return host.operate(term.operator, values);
        };
      }
      case "if": {
        const test = yield* compile(term.test);
        const [yes, no] = [yield* compile(term.consequent), yield* compile(term.alternative)];
        return (at) => (asBoolean(force(test(at))) ? yes(at) : no(at));
      }
      case "case": {
        const subject = yield* compile(term.subject);
        const arms: { tag: Data["tag"]; slots: number[]; body: Code }[] = [];
        for (const { tag, names, body } of term.arms) {
          arms.push({ tag, slots: names.map(bind), body: yield* compile(body) });
          for (const name of names) scope.leave(name);
        }
        const otherwise = term.otherwise && (yield* compile(term.otherwise));
        return (at) => {
          const value = force(subject(at));
          const arm = value instanceof Data && arms.find(({ tag }) => tag === value.tag);
          if (!arm)
            return otherwise ? otherwise(at) : expected("a value that some arm matches", value);
          arm.slots.forEach((slot, index) => (at.slots[slot] = value.fields[index]!));
          return arm.body(at);
        };
      }
      case "let":
        return yield* letIn(term);
      case "letcc":
      case "throw":
      case "ignore":
      case "raise":
      case "handle":
      case "prompt":
      case "reset":
      case "control":
      case "shift":
      case "abort":
      case "promptAt":
      case "prompt0At":
      case "handleAt":
      case "hasPrompt":
      case "abortAt":
      case "composableAt":
      case "controlAt":
      case "shiftAt":
      case "control0At":
      case "shift0At":
      case "callccAt":
      case "throwWith":
      case "dynamicWind":
      case "withBinding":
      case "bindingOf":
        throw new Error(`the transform has left a ${term.kind} in its output`);
    }
  }

  function* abstraction({ parameter, body }: Lambda): Recursion<Code> {
    slotCounts.push(0);
    bind(parameter);
    const code = yield* compile(body);
    scope.leave(parameter);
    slotCounts.pop();
    return (at) => new Closure(parameter, code, at);
  }

  function* letIn({ declarations, body }: Let): Recursion<Code> {
    const bindings: { name: string; bound: Code; slot: number }[] = [];
    for (const each of declarations) {
      if (each.kind === "val") {
        const bound = yield* compile(each.bound);
        bindings.push({ name: each.name, bound, slot: bind(each.name) });
        continue;
      }
      const slots = each.functions.map(({ name }) => bind(name));
      for (const [index, { name, lambda }] of each.functions.entries()) {
        bindings.push({ name, bound: yield* compile(lambda), slot: slots[index]! });
      }
    }
    const code = yield* compile(body);
    for (const { name } of bindings) scope.leave(name);
    return (at) => {
      for (const { bound, slot } of bindings) at.slots[slot] = force(bound(at));
      return code(at);
    };
  }

  return force(recurse(codeOf(program))({ slots: [], outer: undefined }));
}
