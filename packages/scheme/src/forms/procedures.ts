import { bindOnce, expandBody } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import { Scope } from "../expander/scope.ts";
import { type Clause, type Procedure, type Step, Variable } from "../expression.ts";
import { type List, reject, type Syntax } from "../reader/syntax.ts";
import { expressionForm, type FormTable } from "./form.ts";
import { identifierOf, listOf, operandsOf } from "./shapes.ts";

export const declareIn = (scope: Scope, name: Syntax): Variable =>
  bindOnce(scope, identifierOf(name), new Variable(identifierOf(name).name));

/** Binds `(required ... [optional default] ... . rest)` in `scope`. */
export function parametersOf(
  formals: Syntax,
  scope: Scope,
  expander: Expander,
): Omit<Clause, "body"> {
  const { elements, tail } = formals.kind === "list" ? formals : { elements: [], tail: formals };
  const required: Variable[] = [];
  const optional: Required<Step>[] = [];
  for (const formal of elements) {
    if (formal.kind === "list") {
      const [name, fallback] = listOf(formal, "a name, or `[name default]`", 2, 2);
      const value = expander.expand(fallback!, scope);
      optional.push({ variable: declareIn(scope, name!), value });
    } else {
      required.push(declareIn(scope, formal));
      if (optional.length > 0)
        reject(formal, "this parameter needs a default, like the one before");
    }
  }
  return { required, optional, rest: tail && declareIn(scope, tail) };
}

/** Each clause is the formals, and then the body. */
export function procedureOf(
  form: List,
  written: readonly (readonly Syntax[])[],
  outer: Scope,
  expander: Expander,
): Procedure {
  const clauses: Clause[] = [];
  for (const [formals, ...body] of written) {
    const scope = new Scope(outer);
    const parameters = parametersOf(formals!, scope, expander);
    clauses.push({ ...parameters, body: expandBody(body, form, scope, expander) });
  }
  return { kind: "procedure", clauses, span: form.span };
}

export function procedureForms(): FormTable {
  const lambda = expressionForm((form, scope, expander) =>
    procedureOf(form, [operandsOf(form, "(lambda (name ...) body ...)", 2)], scope, expander),
  );
  return {
    lambda,
    λ: lambda,
    "case-lambda": expressionForm((form, scope, expander) => {
      const clauses = operandsOf(form).map((each) => listOf(each, "`(formals body ...)`", 2));
      return procedureOf(form, clauses, scope, expander);
    }),
    "#%lambda": expressionForm((form, scope, expander) => ({
      ...procedureOf(form, [operandsOf(form)], scope, expander),
      bare: true,
    })),
  };
}
