// The Basis functions that are forms of the core. Applied directly, they leave no call behind.
import {
  type ContextualKind,
  contextualOperands,
  core,
  defaultTag,
  type Discipline,
  type Effect,
  isContextualKind,
  isInteger,
  isUnaryKind,
  operators,
  type Primitive,
  type Term,
  type Unary,
} from "@concord/core";
import { raiseBasis } from "../elaborate/identifiers.ts";
import type { Operator } from "../elaborate/meanings.ts";
import { evaluated, tupledOperator, unaryOperator } from "../elaborate/operands.ts";

export const primitiveOperator = (primitive: Primitive): Operator =>
  tupledOperator(primitive.arity, (operands, { span }) =>
    core.operation(primitive, operands, span),
  );

const effect = (name: Effect["name"], count = 1): Operator =>
  tupledOperator(count, (operands, { span }) => core.effect(name, operands, span));

const unary = (kind: Unary["kind"]): Operator =>
  unaryOperator((operand, { span }) => core.unary(kind, operand, span));

const contextual = (kind: ContextualKind): Operator => ({
  kind: "operator",
  arity: contextualOperands[kind].length,
  expand: (operands, { span }) => core.contextual(kind, operands, span),
});

const atDefaultTag = (kind: ContextualKind): Operator =>
  unaryOperator((operand, { span }) =>
    core.contextual(kind, [core.constant(defaultTag, span), operand], span),
  );

/** Where continuations are functions, `callccAt t f` gives `f` one that throws. */
const callccAtAsFunction: Operator = {
  kind: "operator",
  arity: 2,
  expand: (operands, site) =>
    evaluated(operands, site, ([tag, receiver]) => {
      const { span, names } = site;
      const [k, x] = [names.fresh("k"), names.fresh("x")];
      const jump = core.throwTo(core.variable(k, span), core.variable(x, span), span);
      const body = core.apply(receiver!(), core.lambda(x, jump, span), span);
      return core.contextual("callccAt", [tag!(), core.lambda(k, body, span)], span);
    }),
};

/** Duba and Harper, section 2: the exception is raised where the continuation was captured. */
const throwRaise: Operator = {
  kind: "operator",
  arity: 2,
  expand: (operands, site) =>
    evaluated(operands, site, ([target, packet]) => {
      const { span } = site;
      const raising = core.lambda("_", core.unary("raise", packet!(), span), span);
      return core.contextual("throwWith", [target!(), raising], span);
    }),
};

/** `callcc f` is `letcc k in f k`. */
const callcc = (letcc: typeof core.letcc): Operator =>
  unaryOperator((operand, site) => {
    const { span, names } = site;
    if (operand.kind === "lambda") return letcc(operand.parameter, operand.body, span);
    return evaluated([operand], site, ([receiver]) => {
      const k = names.fresh("k");
      return letcc(k, core.apply(receiver!(), core.variable(k, span), span), span);
    });
  });

const throwing = (build: typeof core.throwTo): Operator => ({
  kind: "operator",
  arity: 2,
  expand: ([target, operand], { span }) => build(target!, operand!, span),
});

const delimiter = (kind: Unary["kind"]): Operator =>
  unaryOperator((operand, site) => {
    const delimit = (body: Term): Term => core.unary(kind, body, site.span);
    if (operand.kind === "lambda" && operand.parameter === "_") return delimit(operand.body);
    return evaluated([operand], site, ([thunk]) =>
      delimit(core.apply(thunk!(), core.unit, site.span)),
    );
  });

const division = (name: "div" | "mod" | "quot" | "rem"): Operator =>
  tupledOperator(2, (operands, site) => {
    const { span } = site;
    const divisor = operands[1]!;
    if (divisor.kind === "constant" && isInteger(divisor.value) && divisor.value !== 0) {
      return core.primitive(name, operands, span);
    }
    return evaluated(operands, site, ([a, b]) => {
      const isZero = core.primitive("equal", [b!(), core.constant(0, span)], span);
      const quotient = core.primitive(name, [a!(), b!()], span);
      return core.ifThenElse(isZero, raiseBasis("Div", span), quotient, span);
    });
  });

export function operatorNamed(name: string, discipline: Discipline): Operator {
  if (isUnaryKind(name)) return operators[name].delimits ? delimiter(name) : unary(name);
  if (name === "callccAt" && discipline !== "cont") return callccAtAsFunction;
  if (isContextualKind(name)) return contextual(name);
  switch (name) {
    case "defaultTag":
      return {
        kind: "operator",
        arity: 0,
        expand: (_, { span }) => core.constant(defaultTag, span),
      };
    case "prompt0":
    case "reset0":
      return atDefaultTag("prompt0At");
    case "control0":
    case "shift0":
      return atDefaultTag(`${name}At`);
    case "resetAt":
      return contextual("promptAt");
    case "reset0At":
      return contextual("prompt0At");
    case "throwRaise":
      return throwRaise;
    case "callcc":
      return callcc(discipline === "cont" ? core.letcc : core.letccFunction);
    case "throw":
      if (discipline !== "void") return throwing(discipline === "cont" ? core.throwTo : core.apply);
      return throwing((k, value, span) => core.unary("ignore", core.apply(k, value, span), span));
    case "div":
    case "mod":
    case "quot":
    case "rem":
      return division(name);
    case "!":
      return effect("deref");
    case ":=":
      return effect("assign", 2);
    case "print":
      return effect("print");
    default:
      throw new Error(`the Basis lists \`${name}\` with no definition`);
  }
}
