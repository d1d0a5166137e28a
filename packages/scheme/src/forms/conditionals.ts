import { expandBody } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import type { Scope } from "../expander/scope.ts";
import {
  allOf,
  type Alternative,
  anyOf,
  bind,
  branch,
  call,
  type Expression,
  firstOf,
  nothing,
  reference,
  Variable,
} from "../expression.ts";
import { type List, reject, type Syntax } from "../reader/syntax.ts";
import { expressionForm, type FormTable } from "./form.ts";
import { quotation } from "./quotation.ts";
import { listOf, operandsOf } from "./shapes.ts";

/** What follows a clause's test: a body, or `=> receiver`, which is applied to `subject`. */
function consequent(clause: List, subject: Variable, scope: Scope, expander: Expander): Expression {
  const [, ...body] = clause.elements;
  if (!expander.isWord(body[0], "=>", scope)) return expandBody(body, clause, scope, expander);
  if (body.length !== 2) reject(clause, "expected one procedure after `=>`");
  return call(expander.expand(body[1]!, scope), [reference(subject)], clause.span);
}

function isElse(clause: Syntax, form: List, scope: Scope, expander: Expander): boolean {
  const [test] = listOf(clause, "a clause, as in `(test body ...)`", 1);
  if (!expander.isWord(test, "else", scope)) return false;
  return clause === form.elements.at(-1) || reject(clause, "the `else` clause must be the last");
}

function cond(form: List, scope: Scope, expander: Expander): Expression {
  const alternatives: Alternative[] = [];
  for (const clause of operandsOf(form) as List[]) {
    const { span } = clause;
    if (isElse(clause, form, scope, expander)) {
      const body = expandBody(clause.elements.slice(1), clause, scope, expander);
      return firstOf(alternatives, body);
    }
    const test = expander.expand(clause.elements[0]!, scope);
    if (clause.elements.length === 1) {
      alternatives.push((otherwise) => anyOf([test, otherwise], span));
      continue;
    }
    const variable = new Variable("test");
    const body = consequent(clause, variable, scope, expander);
    alternatives.push((otherwise) =>
      variable.references === 0
        ? branch(test, body, otherwise, span)
        : bind([{ variable, value: test }], branch(reference(variable), body, otherwise, span)),
    );
  }
  return firstOf(alternatives, nothing);
}

/** Racket's `case` compares with `equal?`, and Scheme's with `eqv?`. */
function isAmong(key: Variable, data: Syntax, expander: Expander): Expression {
  const elements = listOf(data, "a list of data, as in `(1 2)`");
  const compound = elements.some(({ kind }) => kind === "list" || kind === "vector");
  const structural = compound && expander.features.dialect === "racket";
  const compare = (name: string, datum: Syntax): Expression =>
    expander.callLibrary(name, [reference(key), quotation(datum, expander)], datum);
  if (structural || elements.length > 8) return compare(structural ? "member" : "memv", data);
  return anyOf(elements.map((datum) => compare("eqv?", datum)));
}

function caseOf(form: List, scope: Scope, expander: Expander): Expression {
  const [subject, ...clauses] = operandsOf(form, "(case key ((datum ...) body ...) ...)", 1);
  const key = { variable: new Variable("key"), value: expander.expand(subject!, scope) };
  const alternatives = (clauses as List[]).map((clause): Alternative => {
    const always = isElse(clause, form, scope, expander);
    const test = always ? undefined : isAmong(key.variable, clause.elements[0]!, expander);
    const body = consequent(clause, key.variable, scope, expander);
    return (otherwise) => (test ? branch(test, body, otherwise, clause.span) : body);
  });
  return bind([key], firstOf(alternatives, nothing), form.span);
}

export const conditionalForms = (): FormTable => ({
  if: expressionForm((form, scope, expander) => {
    const parts = operandsOf(form, "(if test consequent alternative)", 2, 3);
    const [test, yes, no = nothing] = expander.expandEach(parts, scope);
    return branch(test!, yes!, no, form.span);
  }),
  and: expressionForm((form, scope, expander) =>
    allOf(expander.expandEach(operandsOf(form), scope), form.span),
  ),
  or: expressionForm((form, scope, expander) =>
    anyOf(expander.expandEach(operandsOf(form), scope), form.span),
  ),
  cond: expressionForm(cond),
  case: expressionForm(caseOf),
});
