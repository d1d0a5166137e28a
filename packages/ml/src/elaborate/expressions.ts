import {
  consTag,
  core,
  type Declaration,
  recordTag,
  type Span,
  type Term,
  unit,
} from "@concord/core";
import type { Expression, Field, List } from "../syntax.ts";
import type { Context } from "./context.ts";
import { declarations } from "./declarations.ts";
import { useOf } from "./identifiers.ts";
import { caseOf, handle, lambda } from "./matches.ts";
import type { Operator } from "./meanings.ts";
import { evaluated, saturate, unaryOperator } from "./operands.ts";

export function expression(node: Expression, context: Context): Term {
  context.descend(node.span);
  return context.ascend(translate(node, context));
}

function translate(node: Expression, context: Context): Term {
  const { span } = node;
  const part = (inner: Expression): Term => expression(inner, context);
  switch (node.kind) {
    case "constant":
      return core.constant(node.value, span);
    case "identifier":
    case "selector":
    case "apply":
      return application(node, context);
    case "tuple":
      if (node.elements.length === 0) return core.constant(unit, span);
      return core.tuple(node.elements.map(part), span);
    case "record":
      return record(node.fields, span, context);
    case "list":
      return list(node, context);
    case "fn": {
      const clauses = node.rules.map((rule) => ({ ...rule, parameters: [rule.pattern] }));
      return lambda(clauses, span, context);
    }
    case "case":
      return caseOf(part(node.subject), node.rules, span, context);
    case "if":
      return conditional(node, context);
    case "andalso":
      return core.ifThenElse(part(node.left), part(node.right), core.constant(false, span), span);
    case "orelse":
      return core.ifThenElse(part(node.left), core.constant(true, span), part(node.right), span);
    case "while":
      return loop(part(node.test), part(node.body), span, context);
    case "sequence": {
      const steps = node.expressions.map(part);
      return core.sequence(steps.slice(0, -1), steps.at(-1)!, span);
    }
    case "let":
      return context.within(() => {
        const declared: Declaration[] = [];
        declarations(node.declarations, context, declared);
        const body = part(node.body);
        if (node.body.kind !== "sequence" || body.kind !== "let")
          return core.letIn(declared, body, span);
        return core.letIn([...declared, ...body.declarations], body.body, span);
      });
    case "letcc":
      return context.within(() => {
        const letcc = context.discipline === "cont" ? core.letcc : core.letccFunction;
        const { name } = node.name;
        return letcc(name === "_" ? name : context.bind(name), part(node.body), span);
      });
    case "raise":
      return core.unary("raise", part(node.operand), span);
    case "handle":
      return handle(part(node.body), node.rules, span, context);
    case "typed":
      return part(node.expression);
  }
}

/** `head a1 ... an`. An operator at the head takes as many operands as it needs. */
function application(node: Expression, context: Context): Term {
  const applications: { operand: Expression; span: Span }[] = [];
  for (; node.kind === "apply"; node = node.operator) applications.push(node);
  applications.reverse();

  const head = headOf(node, context);
  const operands: Term[] = [];
  for (const { operand } of applications) operands.push(expression(operand, context));
  const taken = head.kind === "operator" ? Math.min(head.arity, operands.length) : 0;
  const site = { span: (applications[taken - 1] ?? node).span, names: context.names };
  let term = head.kind === "operator" ? saturate(head, operands.slice(0, taken), site) : head;
  for (let at = taken; at < operands.length; at++) {
    term = core.apply(term, operands[at]!, applications[at]!.span);
  }
  return term;
}

function headOf(node: Expression, context: Context): Term | Operator {
  if (node.kind === "identifier") return useOf(context.scope.lookUp("values", node), node.span);
  if (node.kind !== "selector") return expression(node, context);
  return unaryOperator((operand, { span }) => core.select(node.label, operand, span));
}

/** A longer chain of `else if` is cut into functions, each of which ends by calling the next. */
const longestChain = 64;

function conditional(node: Expression & { kind: "if" }, context: Context): Term {
  const { branches, span } = node;
  const terms: Term[] = [];
  for (const { test, consequent } of branches) {
    terms.push(expression(test, context), expression(consequent, context));
  }
  let rest = expression(node.alternative, context);
  const later: Declaration[] = [];
  const mark = context.names.mark();
  for (let at = branches.length - 1; at >= 0; at--) {
    const from = at === 0 ? span : branches[at]!.span;
    rest = core.ifThenElse(terms[2 * at]!, terms[2 * at + 1]!, rest, from);
    if (at === 0 || at % longestChain !== 0) continue;
    const name = context.names.fresh("otherwise");
    later.push(core.val(name, core.lambda("_", rest, from)));
    rest = core.apply(core.variable(name, from), core.unit, from);
  }
  context.names.release(mark);
  return core.letIn(later, rest, span);
}

/** Fields are evaluated as written, and stored in label order. */
function record(fields: readonly Field<Expression>[], span: Span, context: Context): Term {
  const tag = recordTag(fields.map(({ label }) => label));
  const terms = fields.map(({ content }) => expression(content, context));
  const places = fields.map(({ label }) => tag.labels!.get(label)!);
  if (places.every((place, at) => place === at)) return core.construct(tag, terms, span);
  return evaluated(terms, { span, names: context.names }, (values) => {
    const sorted = [...terms];
    places.forEach((place, at) => (sorted[place] = values[at]!()));
    return core.construct(tag, sorted, span);
  });
}

/** More conses than this would make a needlessly deep term. */
const longPrefix = 32;

function list({ elements, tail, span }: List<Expression>, context: Context): Term {
  const terms = elements.map((element) => expression(element, context));
  if (!tail) return core.list(terms, span);
  const rest = expression(tail, context);
  if (terms.length > longPrefix) {
    const operand = core.tuple([core.list(terms, span), rest], span);
    return core.apply(core.variable("List.@", span), operand, span);
  }
  return terms.reduceRight((after, term, at) => {
    const from = { start: at === 0 ? span.start : elements[at]!.span.start, end: span.end };
    return core.construct(consTag, [term, after], from);
  }, rest);
}

function loop(test: Term, body: Term, span: Span, { names }: Context): Term {
  const name = names.within(() => names.fresh("loop"));
  const again = (): Term => core.apply(core.variable(name, span), core.unit, span);
  const step = core.ifThenElse(test, core.sequence([body], again(), span), core.unit, span);
  return core.letIn([core.rec([{ name, lambda: core.lambda("_", step, span) }])], again(), span);
}
