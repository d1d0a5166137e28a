import type { sml } from "@concord/ml";
import { type Context, within } from "../context.ts";
import { declare } from "../declarations.ts";
import { spell } from "../environment.ts";
import { type Expectation, expectType } from "../report/mismatch.ts";
import { arrow, bool, builtInNames, exn, operandsOf, type Type, unit } from "../solver/type.ts";
import { continuationType, instantiateValue, noteCall } from "./continuations.ts";
import { annotated, bind, type Bound, checkPattern } from "./patterns.ts";
import { alike, anything, checkShape, flexibleRecord } from "./shapes.ts";
import { typeOf } from "./written-types.ts";

function inferExpression(context: Context, expression: sml.Expression): Type {
  const unknown = anything(context, expression);
  checkExpression(context, expression, unknown);
  return unknown.type;
}

export function checkExpression(
  context: Context,
  term: sml.Expression,
  expected: Expectation,
): void {
  const { span } = term;
  const has = (type: Type): void => expectType(context, span, type, expected);
  const needs = (type: Type, because: string): Expectation => ({ type, because, from: span });

  switch (term.kind) {
    case "identifier": {
      const type = instantiateValue(context, context.environment.require("value", term), span);
      return expectType(context, span, type, expected, `\`${spell(term)}\``);
    }
    case "constant":
    case "tuple":
    case "record":
    case "list":
      return checkShape(context, term, expected, "this expression", (part, each) =>
        checkExpression(context, part, each),
      );
    case "selector": {
      const field = context.solver.fresh();
      return has(arrow(flexibleRecord(context, new Map([[term.label, field]]), span), field));
    }
    case "apply":
      return checkApplication(context, term, expected);
    case "fn": {
      const known = operandsOf(context.solver.head(expected.type), builtInNames.arrow);
      const [from = context.solver.fresh(), to = context.solver.fresh()] = known ?? [];
      const [parameter, result] = [from, to].map((type) => ({ ...expected, type }));
      checkRules({ ...context, inFunction: true }, term.rules, parameter!, result!);
      return known ? undefined : has(arrow(from, to));
    }
    case "case": {
      const type = inferExpression(context, term.subject);
      const subject = { type, because: "the matched value has type", from: term.subject.span };
      return checkRules(context, term.rules, subject, expected);
    }
    case "if": {
      let other = expected;
      for (const { test, consequent, span } of term.branches) {
        checkExpression(context, test, { type: bool, because: "`if` expects", from: span });
        const own = other;
        other = alike(own, consequent, "the other branch has type");
        checkExpression(context, consequent, own);
      }
      return checkExpression(context, term.alternative, other);
    }
    case "andalso":
    case "orelse":
      checkExpression(context, term.left, needs(bool, `\`${term.kind}\` expects`));
      checkExpression(context, term.right, needs(bool, `\`${term.kind}\` expects`));
      return has(bool);
    case "while":
      checkExpression(context, term.test, needs(bool, "`while` expects"));
      inferExpression(context, term.body);
      return has(unit);
    case "sequence":
      for (const each of term.expressions.slice(0, -1)) inferExpression(context, each);
      return checkExpression(context, term.expressions.at(-1)!, expected);
    case "let": {
      const scope = within(context);
      for (const each of term.declarations) scope.environment.add(declare(scope, each, false));
      return checkExpression(scope, term.body, expected);
    }
    case "letcc":
      return checkLetcc(context, term.name, term.body, expected);
    case "raise":
      return checkExpression(context, term.operand, needs(exn, "`raise` expects"));
    case "handle": {
      const result = alike(expected, term.body, "the handled expression has type");
      checkExpression(context, term.body, expected);
      return checkRules(context, term.rules, needs(exn, "a handler matches"), result);
    }
    case "typed": {
      const type = typeOf(context, term.type);
      checkExpression(context, term.expression, annotated(type, term.type));
      return has(type);
    }
  }
}

function checkLetcc(
  context: Context,
  name: sml.Name,
  body: sml.Expression,
  expected: Expectation,
): void {
  const bound: Bound = new Map();
  bind(bound, name, continuationType(context.rules.continuations, expected.type));
  const result = alike(expected, name, `\`${name.name}\` accepts`);
  checkExpression(within(context, bound.values()), body, result);
}

function checkApplication(
  context: Context,
  { operator, operand, span }: sml.Expression & { kind: "apply" },
  expected: Expectation,
): void {
  const { solver, environment, rules, delimited } = context;
  const entry = operator.kind === "identifier" ? environment.find("value", operator) : undefined;
  const control = entry?.control;
  if (control === "capture" && !context.inFunction) delimited.topLevelCapture ??= operator.span;
  if (control === "callcc" && rules.callccIsLetcc && operand.kind === "fn") {
    const [{ pattern, body }] = operand.rules as [sml.Rule];
    if (pattern.kind === "identifier") return checkLetcc(context, pattern, body, expected);
  }

  const type = inferExpression(context, operator);
  const known = operandsOf(solver.head(type), builtInNames.arrow);
  const [from = solver.fresh(), to = solver.fresh()] = known ?? [];
  const called = nameOf(operator);
  if (!known) {
    const because = "it is applied as a function of type";
    const needed = { type: arrow(from, to), because, from: span };
    expectType(context, operator.span, type, needed, called);
  }
  checkExpression(context, operand, {
    type: from,
    because: `${called ?? "the function"} expects`,
    from: operator.span,
  });
  expectType(context, span, to, expected);
  if (!entry || entry.status === "variable") noteCall(context);
}

/** How to refer to the operator of an application. */
function nameOf(operator: sml.Expression): string | undefined {
  let head = operator;
  while (head.kind === "apply") head = head.operator;
  const operands = head === operator ? "" : " ...";
  if (head.kind === "identifier") return `\`${spell(head)}${operands}\``;
  return head.kind === "selector" ? `\`#${head.label}${operands}\`` : undefined;
}

function checkRules(
  context: Context,
  rules: readonly sml.Rule[],
  subject: Expectation,
  result: Expectation,
): void {
  const clauses = rules.map(({ pattern, body, span }) => ({ parameters: [pattern], body, span }));
  checkClauses(context, clauses, [subject], result);
}

export function checkClauses(
  context: Context,
  clauses: readonly sml.Clause[],
  parameters: readonly Expectation[],
  result: Expectation,
): void {
  const first = clauses[0]!;
  const laterResult = alike(result, first.body, "the first rule gives");
  const laterParameters = parameters.map((each, index) =>
    alike(each, first.parameters[index]!, "the first rule matches"),
  );
  for (const clause of clauses) {
    const bound: Bound = new Map();
    for (const [index, each] of (clause === first ? parameters : laterParameters).entries())
      checkPattern(context, clause.parameters[index]!, each, bound);
    const scope = within(context, bound.values());
    checkExpression(scope, clause.body, clause === first ? result : laterResult);
  }
}
