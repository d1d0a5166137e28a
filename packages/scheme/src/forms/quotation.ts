import { Data, listOf, nil, type Value, vectorTag } from "@concord/core";
import type { Expander } from "../expander/expander.ts";
import type { Scope } from "../expander/scope.ts";
import { constant, type Expression } from "../expression.ts";
import { headName, type List, listSyntax, reject, type Syntax } from "../reader/syntax.ts";
import { expressionForm, type FormTable } from "./form.ts";
import { operandsOf, refuseKeyword } from "./shapes.ts";

/** Syntax as data with no refs in it. `met` collects the kinds of syntax that it holds. */
export function datumOf(syntax: Syntax, expander: Expander, met = new Set<string>()): Value {
  met.add(syntax.kind);
  switch (syntax.kind) {
    case "literal":
      return syntax.value;
    case "identifier":
      return Symbol.for(syntax.name);
    case "keyword":
      return refuseKeyword(syntax, syntax.name);
    case "unsupported":
      return reject(syntax, `${syntax.feature} are not supported`);
    case "vector":
    case "list": {
      expander.bounds.enter(syntax);
      expander.bounds.spend(syntax.elements.length, syntax);
      const elements: Value[] = [];
      for (const element of syntax.elements) elements.push(datumOf(element, expander, met));
      return expander.bounds.leave(
        syntax.kind === "vector"
          ? new Data(vectorTag(elements.length), elements)
          : listOf(elements, syntax.tail ? datumOf(syntax.tail, expander, met) : nil),
      );
    }
  }
}

/** A core constant holds no refs, so a datum with mutable parts is copied when the program starts. */
export function quotation(syntax: Syntax, expander: Expander): Expression {
  const met = new Set<string>();
  const value = datumOf(syntax, expander, met);
  const mutable = met.has("vector") || (expander.features.mutablePairs && met.has("list"));
  if (!mutable || value === nil) return constant(value, syntax.span);
  return { kind: "once", value: expander.callLibrary("%thaw", [constant(value)], syntax) };
}

/** `(a . ,b)` reads as `(a unquote b)`. This puts the dot back. */
export function splitAtUnquote(list: List): { elements: readonly Syntax[]; tail?: Syntax } {
  const last = listSyntax(list.elements.slice(-2), undefined, list.span);
  const dotted = !list.tail && list.elements.length > 2 && headName(last) === "unquote";
  return dotted ? { elements: list.elements.slice(0, -2), tail: last } : list;
}

/** The operand of `(name operand)`. */
export const operandOf = (syntax: Syntax, name: string): Syntax | undefined =>
  syntax.kind === "list" && syntax.elements.length === 2 && headName(syntax) === name
    ? syntax.elements[1]
    : undefined;

function quasiquotation(template: Syntax, scope: Scope, expander: Expander): Expression {
  const marked = (syntax: Syntax, name: string): Syntax | undefined =>
    syntax.kind === "list" && expander.isWord(syntax.elements[0], name, scope)
      ? operandOf(syntax, name)
      : undefined;

  /** What builds `syntax`, or `undefined` if nothing in it is evaluated. */
  function build(syntax: Syntax, level: number): Expression | undefined {
    if (syntax.kind !== "list" && syntax.kind !== "vector") return undefined;
    const unquoted = marked(syntax, "unquote");
    const spliced = marked(syntax, "unquote-splicing");
    if (level === 0 && unquoted) return expander.expand(unquoted, scope);
    if (level === 0 && spliced) reject(syntax, "`,@` must be inside a list");
    const inner = level + (marked(syntax, "quasiquote") ? 1 : (unquoted ?? spliced) ? -1 : 0);
    expander.bounds.enter(syntax);
    const { elements, tail } =
      syntax.kind === "list" ? splitAtUnquote(syntax) : { ...syntax, tail: undefined };
    const list = expander.bounds.leave(buildList(syntax, elements, tail, inner));
    return list && syntax.kind === "vector"
      ? expander.callLibrary("list->vector", [list], syntax)
      : list;
  }

  /** One call of `append` on runs of elements, so that a long list is not a deep expression. */
  function buildList(
    whole: Syntax,
    elements: readonly Syntax[],
    tail: Syntax | undefined,
    level: number,
  ): Expression | undefined {
    const splices = elements.map((each) => level === 0 && marked(each, "unquote-splicing"));
    const parts: (Expression | undefined)[] = [];
    for (const [index, splice] of splices.entries()) {
      parts.push(splice ? expander.expand(splice, scope) : build(elements[index]!, level));
    }
    const end = tail && build(tail, level);
    if (!end && !parts.some(Boolean)) return undefined;

    const segments: Expression[] = [];
    let run: Expression[] = [];
    const endRun = (): void => {
      if (run.length > 0) segments.push(expander.callLibrary("list", run, whole));
      run = [];
    };
    for (const [index, part] of parts.entries()) {
      if (splices[index]) endRun();
      (splices[index] ? segments : run).push(part ?? quotation(elements[index]!, expander));
    }
    endRun();
    if (tail) segments.push(end ?? quotation(tail, expander));
    return segments.length === 1 ? segments[0] : expander.callLibrary("append", segments, whole);
  }

  return build(template, 0) ?? quotation(template, expander);
}

export function quotationForms(): FormTable {
  const stray = expressionForm((form) => reject(form, "a comma belongs inside a backquote"));
  return {
    quote: expressionForm((form, _scope, expander) =>
      quotation(operandsOf(form, "(quote datum)", 1, 1)[0]!, expander),
    ),
    quasiquote: expressionForm((form, scope, expander) =>
      quasiquotation(operandsOf(form, "(quasiquote datum)", 1, 1)[0]!, scope, expander),
    ),
    unquote: stray,
    "unquote-splicing": stray,
  };
}
