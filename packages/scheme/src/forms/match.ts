import { expandBody } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import { type Definitions, Scope } from "../expander/scope.ts";
import {
  allOf,
  type Alternative,
  bind,
  branch,
  call,
  constant,
  type Expression,
  firstOf,
  procedure,
  reference,
  type Step,
  Variable,
} from "../expression.ts";
import { isKeyword, type List, reject, type Syntax } from "../reader/syntax.ts";
import { defineEach } from "./bindings.ts";
import { definitionForm, expressionForm, type FormTable } from "./form.ts";
import { type Analysis, MatchPatterns } from "./match-patterns.ts";
import { declareIn } from "./procedures.ts";
import { identifierOf, listOf, operandsOf } from "./shapes.ts";

function clauseOf(
  clause: Syntax,
  subject: Variable,
  outer: Scope,
  expander: Expander,
): Alternative {
  const [pattern, ...rest] = listOf(clause, "a clause, as in `(pattern body ...)`", 2);
  const { tests, parts } = new MatchPatterns(outer, expander).analyse(pattern!, reference(subject));
  const scope = new Scope(outer);
  const steps: Step[] = parts.map(({ name, value }) => ({
    variable: declareIn(scope, name),
    value,
  }));
  const { span } = clause;
  if (!isKeyword(rest[0], "when")) {
    const body = bind(steps, expandBody(rest, clause, scope, expander));
    return (otherwise) => branch(allOf(tests), body, otherwise, span);
  }
  const guard = expander.expand(rest[1] ?? reject(clause, "expected a test after `#:when`"), scope);
  const body = expandBody(rest.slice(2), clause, scope, expander);
  const next = new Variable("next");
  const fail = call(reference(next), []);
  const attempt = branch(allOf(tests), bind(steps, branch(guard, body, fail)), fail, span);
  return (otherwise) => bind([{ variable: next, value: procedure([], otherwise) }], attempt);
}

const noMatch = (who: string, subject: Variable, form: List, expander: Expander): Expression =>
  expander.callLibrary("%no-match", [constant(who), reference(subject)], form);

/** A failure is blamed on `who`, the form that the program wrote. */
function match(who: string, form: List, scope: Scope, expander: Expander): Expression {
  const [value, ...clauses] = operandsOf(form, "(match value (pattern body ...) ...)", 1);
  const subject = { variable: new Variable("subject"), value: expander.expand(value!, scope) };
  const alternatives: Alternative[] = [];
  for (const clause of clauses)
    alternatives.push(clauseOf(clause, subject.variable, scope, expander));
  const failure = noMatch(who, subject.variable, form, expander);
  return bind([subject], firstOf(alternatives, failure), form.span);
}

function matchDefine(form: List, place: Definitions, expander: Expander): void {
  const [pattern, value] = operandsOf(form, "(match-define pattern value)", 2, 2);
  const variable = new Variable("subject");
  const analyse = (namesOnly: boolean): Analysis =>
    new MatchPatterns(place.scope, expander, namesOnly).analyse(pattern!, reference(variable));
  // The names are needed now, but a predicate may mention definitions that come later.
  const names = analyse(true).parts.map(({ name }) => name);
  const values = (): Expression => {
    const { tests, parts } = analyse(false);
    const found = expander.callLibrary(
      "list",
      parts.map((part) => part.value),
      form,
    );
    const failure = noMatch("match-define", variable, form, expander);
    const subject = { variable, value: expander.expand(value!, place.scope) };
    return bind([subject], branch(allOf(tests), found, failure), form.span);
  };
  defineEach(names, values, form, place, expander);
}

export const matchForms = (): FormTable => ({
  match: expressionForm((form, scope, expander) => match("match", form, scope, expander)),
  // (%match-as who value clause ...)
  "%match-as": expressionForm((form, scope, expander) => {
    const elements = form.elements.slice(1);
    return match(identifierOf(elements[0]!).name, { ...form, elements }, scope, expander);
  }),
  "match-define": definitionForm(matchDefine),
});
