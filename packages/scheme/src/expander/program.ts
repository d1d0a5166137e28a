import { core, type Term } from "@concord/core";
import {
  type Build,
  call,
  type Expression,
  inCore,
  nothing,
  procedure,
  reference,
  sequence,
  Variable,
} from "../expression.ts";
import { isHeader } from "../forms/headers.ts";
import { identifierOf, operandsOf } from "../forms/shapes.ts";
import type { Identifier, List, Syntax } from "../reader/syntax.ts";
import { Body } from "./body.ts";
import type { Expander } from "./expander.ts";
import { keyOf, type Macro, Scope } from "./scope.ts";

function isVoid(term: Term): boolean {
  if (term.kind === "let") return isVoid(term.body);
  if (term.kind !== "operation" || term.operator.kind !== "effect") return false;
  return term.operator.name === "print" || term.operator.name === "assign";
}

/** As in Racket, printing is inside the form's delimiter, and so part of what is captured there. */
const printResults: Build = ([term], span) => {
  if (isVoid(term!)) return term!;
  const results = core.variable("results");
  const print = core.effect("print", [core.primitive("showResults", [results], span)], span);
  return core.letIn([core.val(results.name, term!), core.val("_", print)], results, span);
};

/** The top level: a body in which any name may be defined again. */
class TopLevel extends Body {
  /** The forms of Racket's `main` submodule, which run after the module. */
  private readonly main: Syntax[] = [];
  private run: Syntax[] | undefined;
  /** Variables that were mentioned before anything was known to define them. */
  private readonly usedEarly = new Set<Variable>();

  protected override scanExpression(form: Syntax): void {
    const { expander, scope } = this;
    const head = form.kind === "list" ? form.elements[0] : undefined;
    if (expander.isWord(head, "module+", scope)) return this.submodule(form as List);
    if (isHeader(form, scope, expander)) return;
    if (expander.features.dialect === "scheme") return this.continueRun(form);
    this.evaluate(() => inCore(printResults, [expander.expand(form, scope)], form.span));
  }

  /** In Scheme, unlike Racket, the expressions of one `begin` are under one delimiter. */
  private continueRun(form: Syntax): void {
    if (this.run) return void this.run.push(form);
    const run = (this.run = [form]);
    this.evaluate(() => sequence(this.expander.expandEach(run, this.scope)));
  }

  scanEach(forms: readonly Syntax[]): void {
    for (const form of forms) {
      this.run = undefined;
      this.scan([form]);
    }
  }

  /** A submodule's definitions hide the module's, and the module does not see them. */
  scanMain(): void {
    if (this.main.length === 0) return;
    this.expandWaiting();
    this.scope = new Scope(this.scope);
    this.scanEach(this.main);
  }

  /** As when `racket` runs a file, `main` runs and `test` does not. */
  private submodule(form: List): void {
    const [name, ...forms] = operandsOf(form, "(module+ name form ...)", 1);
    if (identifierOf(name!).name === "main") for (const inner of forms) this.main.push(inner);
  }

  protected override declare(name: Identifier): Variable {
    this.run = undefined;
    const earlier = this.scope.bindings.get(keyOf(name));
    if (earlier?.kind === "variable") {
      earlier.assigned = true;
      return earlier;
    }
    if (earlier) this.expandWaiting();
    const isGlobal = !name.alias && !this.scope.parent;
    const variable = isGlobal ? this.expander.globals.named(name) : new Variable(name.name);
    // A definition holds throughout a Racket module. In Scheme it holds once it has been evaluated.
    if (this.expander.features.dialect === "racket") variable.inherits = undefined;
    if (variable.references > 0 || variable.assigned) this.usedEarly.add(variable);
    this.scope.bindings.set(keyOf(name), variable);
    return variable;
  }

  /** Earlier forms keep the name's earlier meaning. */
  override defineSyntax(name: Identifier, macro: Macro): void {
    this.run = undefined;
    const redefines =
      this.expander.features.dialect === "scheme"
        ? this.expander.resolve(name, this.scope)
        : this.scope.bindings.get(keyOf(name));
    if (redefines) this.expandWaiting();
    this.scope.bindings.set(keyOf(name), macro);
  }

  program(): Expression {
    this.expandWaiting();
    const uses = new Set<Variable>();
    const items = [
      ...(this.usedEarly.size > 0 ? [{ value: nothing, uses: this.usedEarly }] : []),
      ...this.expander.globals
        .overwritten()
        .map((variable) => ({ variable, value: reference(variable.inherits!), uses })),
      ...this.items,
    ];
    if (
      items.length === 0 ||
      items.at(-1)!.variable ||
      this.expander.features.dialect === "racket"
    ) {
      items.push({ value: nothing, uses });
    }
    return { kind: "letrec", items, delimited: true };
  }
}

const thunk = (body: Expression): Expression => ({
  ...procedure([new Variable("unit")], body),
  bare: true,
});

export function expandProgram(forms: readonly Syntax[], expander: Expander): Expression {
  const top = new TopLevel(expander.globals.scope, expander);
  expander.globals.expect(forms);
  top.scanEach(forms);
  top.scanMain();
  const { library, features } = expander;
  const wrappers = [
    ...(features.exitsWinds ? ["%exiting"] : []),
    ...(features.raisesEscapes ? ["%reporting-escapes"] : []),
    ...(features.catches ? ["%reporting-faults"] : []),
  ];
  return wrappers.reduce(
    (program, name) => call(reference(library.variable(name)), [thunk(program)]),
    top.program(),
  );
}
