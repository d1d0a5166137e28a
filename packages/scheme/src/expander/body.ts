// A body is expanded in two passes. The first expands each form just enough to see whether it is a
// definition. The second expands the expressions, now that every name in the body is known.
import { bind, type Expression, type Item, type Letrec, Variable } from "../expression.ts";
import { operandsOf } from "../forms/shapes.ts";
import { type Identifier, type List, reject, type Syntax } from "../reader/syntax.ts";
import type { Expander } from "./expander.ts";
import { type Binding, type Definitions, keyOf, type Macro, Scope } from "./scope.ts";

export class Body implements Definitions {
  protected readonly items: Item[] = [];
  private waiting: { variable?: Variable; value: () => Expression }[] = [];
  private uses = new Set<Variable>();
  private endsInExpression = false;

  constructor(
    public scope: Scope,
    protected readonly expander: Expander,
  ) {}

  scan(forms: readonly Syntax[]): void {
    const { expander, scope } = this;
    const pending = forms.toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { form, head } = expander.expandHead(next, scope);
      expander.bounds.spend(1, form);
      if (head === expander.library.binding("begin")) {
        for (const inner of operandsOf(form as List).toReversed()) pending.push(inner);
      } else if (head?.kind === "definition") head.scan(form as List, this, expander);
      else this.scanExpression(form);
    }
  }

  protected scanExpression(form: Syntax): void {
    this.evaluate(() => this.expander.expand(form, this.scope));
  }

  evaluate(value: () => Expression): void {
    this.waiting.push({ value });
    this.endsInExpression = true;
  }

  define(name: Identifier, value: () => Expression): Variable {
    const variable = this.declare(name);
    variable.onUse = () => this.uses.add(variable);
    this.waiting.push({ variable, value });
    this.endsInExpression = false;
    return variable;
  }

  protected declare(name: Identifier): Variable {
    return bindOnce(this.scope, name, new Variable(name.name));
  }

  defineSyntax(name: Identifier, macro: Macro): void {
    bindOnce(this.scope, name, macro);
  }

  protected expandWaiting(): void {
    for (const { variable, value } of this.waiting) {
      const uses = (this.uses = new Set());
      this.items.push({ variable, value: named(value(), variable), uses });
    }
    this.waiting = [];
  }

  finish(form: Syntax): Expression {
    const { bounds } = this.expander;
    bounds.enter(form);
    bounds.leave(this.expandWaiting());
    const { items } = this;
    if (!this.endsInExpression) reject(form, "a body must end with an expression");
    if (!items.some((item) => item.variable)) {
      return bind(items.slice(0, -1), items.at(-1)!.value, form.span);
    }
    return { kind: "letrec", items, delimited: false, span: form.span } satisfies Letrec;
  }
}

/** A procedure takes the name that it is first bound to, for messages. */
export const named = (value: Expression, variable: Variable | undefined): Expression =>
  value.kind === "procedure" && variable ? { ...value, name: variable.name } : value;

export function bindOnce<Bound extends Binding>(scope: Scope, name: Identifier, to: Bound): Bound {
  if (scope.bindings.has(keyOf(name))) reject(name, `\`${name.name}\` is bound twice here`);
  scope.bindings.set(keyOf(name), to);
  return to;
}

/** Expands `forms`, the body of `form`, in a scope of its own. */
export function expandBody(
  forms: readonly Syntax[],
  form: Syntax,
  scope: Scope,
  expander: Expander,
): Expression {
  const body = new Body(new Scope(scope), expander);
  body.scan(forms);
  return body.finish(form);
}
