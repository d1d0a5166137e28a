// SML's expressions, restricted to the pure first-order ones. Type annotations are not checked.
import {
  checkNesting,
  compareLabels,
  consTag,
  core,
  type Declaration,
  didYouMean,
  recordTag,
  refuse,
  type Span,
  type Term,
} from "@concord/core";
import type { sml } from "@concord/ml";
import { booleanNamed, constructorNamed, functionNamed, functionNames, written } from "./basis.ts";
import { match, patternOf } from "./patterns.ts";

const refuseImpure = (span: Span, what: string, hint?: string): never =>
  refuse(span, `a block expression is pure and first-order, so it cannot have ${what}`, { hint });

export function pureExpression(node: sml.Expression): Term {
  const { span } = node;
  switch (node.kind) {
    case "constant":
      return core.constant(node.value, span);
    case "identifier":
      return identifier(node);
    case "tuple":
      return core.tuple(node.elements.map(pureExpression), span);
    case "record": {
      const rows = node.fields.toSorted((a, b) => compareLabels(a.label, b.label));
      const fields = rows.map(({ content }) => pureExpression(content));
      return core.construct(recordTag(rows.map(({ label }) => label)), fields, span);
    }
    case "list": {
      const elements = node.elements.map(pureExpression);
      if (!node.tail) return core.list(elements, span);
      const cons = (tail: Term, head: Term): Term => core.construct(consTag, [head, tail], span);
      return elements.reduceRight(cons, pureExpression(node.tail));
    }
    case "apply":
      return application(node.operator, node.operand, span);
    case "if": {
      const branches = node.branches.map(
        ({ test, consequent, span }) =>
          [pureExpression(test), pureExpression(consequent), span] as const,
      );
      const chain = branches.reduceRight(
        (rest, [test, consequent, span]) => core.ifThenElse(test, consequent, rest, span),
        pureExpression(node.alternative),
      );
      return branches.length > 1 ? checkNesting(chain) : chain;
    }
    case "andalso":
    case "orelse": {
      const [left, right] = [pureExpression(node.left), pureExpression(node.right)];
      return node.kind === "andalso"
        ? core.ifThenElse(left, right, core.constant(false), span)
        : core.ifThenElse(left, core.constant(true), right, span);
    }
    case "case": {
      const subject = pureExpression(node.subject);
      const rules = node.rules.map(({ pattern, body }) => ({
        ...patternOf(pattern),
        body: pureExpression(body),
      }));
      return match(subject, rules, span);
    }
    case "let":
      return core.letIn(node.declarations.flatMap(declaration), pureExpression(node.body), span);
    case "sequence": {
      const terms = node.expressions.map(pureExpression);
      return core.sequence(terms.slice(0, -1), terms.at(-1)!, span);
    }
    case "typed":
      return pureExpression(node.expression);
    case "selector":
      return refuseImpure(span, `\`#${node.label}\` without an operand`);
    case "fn":
      return refuseImpure(span, "`fn`", "declare a procedure with `new proc`");
    case "raise":
    case "handle":
    case "letcc":
      return refuseImpure(span, `\`${node.kind}\``, "only the statement `esc` can jump");
    case "while":
      return refuseImpure(span, "`while`");
  }
}

function identifier(name: sml.Identifier): Term {
  const { span } = name;
  const value = booleanNamed(name);
  if (value !== undefined) return core.constant(value, span);
  const tag = constructorNamed(name, false);
  if (tag?.arity === 0) return core.construct(tag, [], span);
  if (!tag && name.qualifiers.length === 0) return core.variable(name.name, span);
  if (functionNamed(name)) return refuseImpure(span, `\`${written(name)}\` without an operand`);
  return refuse(span, `unbound variable \`${written(name)}\``);
}

const missingSemicolon = "is a `;` missing between two statements?";

function application(operator: sml.Expression, operand: sml.Expression, span: Span): Term {
  if (operator.kind === "selector") {
    return core.select(operator.label, pureExpression(operand), span);
  }
  if (operator.kind !== "identifier") {
    return refuse(operator.span, "this is not a function", { hint: missingSemicolon });
  }
  const name = written(operator);
  const known = functionNamed(operator);
  if (!known) {
    const hint = name === ":=" ? missingSemicolon : didYouMean(name, functionNames());
    if (["ref", "!", ":="].includes(name)) refuseImpure(operator.span, `\`${name}\``, hint);
    return refuse(operator.span, `a block expression has no function \`${name}\``, { hint });
  }
  const operands = known.arity !== 1 && operand.kind === "tuple" ? operand.elements : [operand];
  if (operands.length !== known.arity) {
    refuse(operand.span, `\`${name}\` takes ${known.arity} operands, written as a tuple`);
  }
  return known.apply(operands.map(pureExpression), span);
}

function declaration(node: sml.Declaration): Declaration[] {
  if (node.kind !== "val") return refuseImpure(node.span, "a declaration other than `val`");
  if (node.recursive) return refuseImpure(node.recursive[0]!.span, "`rec`");
  const { span, bindings } = node;
  const terms = bindings.map(({ bound }) => pureExpression(bound));
  const elements = bindings.map(({ pattern }) => pattern);
  const single = bindings.length === 1;
  const bound = single ? terms[0]! : core.tuple(terms, span);
  const pattern = patternOf(single ? elements[0]! : { kind: "tuple", elements, span });
  const names = [...pattern.variables.keys()];
  if (pattern.tests.length === 0 && names.length <= 1) return [core.val(names[0] ?? "_", bound)];

  // The variables come out as a tuple, so that what follows is not nested inside the match.
  const all = core.variable("the variables");
  const body = core.tuple(names.map((each) => core.variable(each)));
  return [
    core.val(all.name, match(bound, [{ ...pattern, body }], span)),
    ...names.map((each, index) => core.val(each, core.select(`${index + 1}`, all))),
  ];
}
