// Definitions, assignment and the `let` family.
import { Body, expandBody, named } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import { type Definitions, keyOf, Scope } from "../expander/scope.ts";
import {
  bind,
  call,
  constant,
  type Expression,
  nothing,
  type Procedure,
  reference,
  sequence,
  type Step,
  Variable,
} from "../expression.ts";
import { type Identifier, type List, listSyntax, type Syntax } from "../reader/syntax.ts";
import { definitionForm, expressionForm, type FormTable } from "./form.ts";
import { declareIn, parametersOf, procedureOf } from "./procedures.ts";
import { identifierOf, operandsOf, pairsOf } from "./shapes.ts";

export function define(form: List, place: Definitions, expander: Expander): Variable {
  const shape = "(define name value) or (define (name parameter ...) body ...)";
  let [target, ...body] = operandsOf(form, shape, 1) as [Syntax, ...Syntax[]];
  if (target.kind !== "list") operandsOf(form, shape, 1, 2);
  // `(define ((f a) b) ...)` is curried.
  while (target.kind === "list" && target.elements.length > 0) {
    operandsOf(form, shape, 2);
    const formals = listSyntax(target.elements.slice(1), target.tail, target.span);
    const lambda = expander.library.identifier("lambda", form);
    body = [listSyntax([lambda, formals, ...body], undefined, form.span)];
    target = target.elements[0]!;
  }
  const [value] = body;
  return place.define(identifierOf(target), () =>
    value ? expander.expand(value, place.scope) : nothing,
  );
}

/** Defines each name as an element of the list that `values` gives. */
export function defineEach(
  names: readonly Identifier[],
  values: () => Expression,
  form: List,
  place: Definitions,
  expander: Expander,
): void {
  const all = place.define(expander.library.identifier("values", form), values);
  names.forEach((name, index) =>
    place.define(name, () => expander.callLibrary("%nth", [reference(all), constant(index)], form)),
  );
}

function defineValues(form: List, place: Definitions, expander: Expander): void {
  const [formals, value] = operandsOf(form, "(define-values (name ...) values)", 2, 2);
  const { elements, tail } = formals?.kind === "list" ? formals : { elements: [], tail: formals };
  const names = [...elements, ...(tail ? [tail] : [])].map(identifierOf);
  const values = (): Expression => {
    const scope = new Scope(place.scope);
    const parameters = parametersOf(formals!, scope, expander);
    const body = expander.callLibrary("list", expander.expandEach(names, scope), form);
    const clauses = [{ ...parameters, body }];
    const collect: Procedure = { kind: "procedure", name: "define-values", clauses };
    return expander.callLibrary("%receive", [expander.expand(value!, place.scope), collect], form);
  };
  defineEach(names, values, form, place, expander);
}

function namedLet(form: List, outer: Scope, expander: Expander): Expression {
  const [name, bindings, ...rest] = operandsOf(form, "(let name ((name value) ...) body ...)", 3);
  const pairs = pairsOf(bindings!);
  const names = pairs.map(([parameter]) => parameter);
  const formals = listSyntax(names, undefined, bindings!.span);
  const body = new Body(new Scope(outer), expander);
  const loop = body.define(identifierOf(name!), () =>
    procedureOf(form, [[formals, ...rest]], body.scope, expander),
  );
  const values = pairs.map(([, value]) => expander.expand(value, outer));
  body.evaluate(() => call(reference(loop, name!.span), values, form.span));
  return body.finish(form);
}

function parallelLet(form: List, outer: Scope, expander: Expander): Expression {
  if (form.elements[1]?.kind === "identifier") return namedLet(form, outer, expander);
  const [bindings, ...body] = operandsOf(form, "(let ((name value) ...) body ...)", 2);
  const scope = new Scope(outer);
  const steps: Step[] = [];
  for (const [name, value] of pairsOf(bindings!)) {
    const variable = declareIn(scope, name);
    steps.push({ variable, value: named(expander.expand(value, outer), variable) });
  }
  const result = (): Expression => expandBody(body, form, scope, expander);
  if (steps.length < 2) return bind(steps, result(), form.span);

  // Re-entering a later value must make new locations for the earlier variables too.
  const inner = result();
  const held = steps.map(({ variable, value }) => ({
    variable: variable!.assigned ? new Variable(variable!.name) : variable!,
    value,
  }));
  const located = steps.flatMap(({ variable }, index) =>
    variable!.assigned ? [{ variable, value: reference(held[index]!.variable) }] : [],
  );
  return bind([...held, ...located], inner, form.span);
}

function sequentialLet(form: List, outer: Scope, expander: Expander): Expression {
  const [bindings, ...body] = operandsOf(form, "(let* ((name value) ...) body ...)", 2);
  // One scope will do, because each value is expanded in full before the next name is bound.
  const scope = new Scope(outer);
  const steps: Step[] = [];
  for (const [name, value] of pairsOf(bindings!)) {
    const variable = new Variable(name.name);
    steps.push({ variable, value: named(expander.expand(value, scope), variable) });
    scope.bindings.set(keyOf(name), variable);
  }
  return bind(steps, expandBody(body, form, scope, expander), form.span);
}

function letrec(form: List, outer: Scope, expander: Expander): Expression {
  const [bindings, ...rest] = operandsOf(form, "(letrec ((name value) ...) body ...)", 2);
  const body = new Body(new Scope(outer), expander);
  for (const [name, value] of pairsOf(bindings!)) {
    body.define(name, () => expander.expand(value, body.scope));
  }
  body.evaluate(() => expandBody(rest, form, body.scope, expander));
  const whole = body.finish(form);
  return whole.kind === "letrec" ? { ...whole, undivided: true } : whole;
}

/** R7RS section 7.3: the locations come first, then all the values, and then the assignments. */
function parallelLetrec(form: List, outer: Scope, expander: Expander): Expression {
  const [bindings, ...rest] = operandsOf(form, "(letrec ((name value) ...) body ...)", 2);
  const pairs = pairsOf(bindings!);
  const isLambda = (value: Syntax): boolean =>
    value.kind === "list" && expander.isWord(value.elements[0], "lambda", outer);
  // Only a continuation that re-enters one of the values can tell this from `letrec*`.
  const { dialect, control } = expander.features;
  if (dialect === "racket" || !control || pairs.every(([, value]) => isLambda(value))) {
    return letrec(form, outer, expander);
  }
  const scope = new Scope(outer);
  const variables = pairs.map(([name]) => declareIn(scope, name));
  const held = pairs.map(([name, value]) => ({
    variable: new Variable(name.name),
    value: expander.expand(value, scope),
  }));
  const assignments = variables.map((variable, index): Step => {
    variable.assigned = true;
    return { value: { kind: "assignment", variable, value: reference(held[index]!.variable) } };
  });
  const locations = variables.map((variable) => ({ variable, value: nothing }));
  const body = expandBody(rest, form, scope, expander);
  return bind([...locations, ...held, ...assignments], body, form.span);
}

export const bindingForms = (): FormTable => ({
  define: definitionForm(define),
  "define-values": definitionForm(defineValues),
  let: expressionForm(parallelLet),
  "let*": expressionForm(sequentialLet),
  letrec: expressionForm(parallelLetrec),
  "letrec*": expressionForm(letrec),
  begin: expressionForm((form, scope, expander) =>
    sequence(expander.expandEach(operandsOf(form), scope), form.span),
  ),
  "set!": expressionForm((form, scope, expander) => {
    const [name, value] = operandsOf(form, "(set! name value)", 2, 2);
    const variable = expander.variable(identifierOf(name!), scope);
    variable.assigned = true;
    variable.onUse?.();
    return { kind: "assignment", variable, value: expander.expand(value!, scope), span: form.span };
  }),
});
