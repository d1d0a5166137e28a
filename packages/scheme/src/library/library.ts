// What a program can use without defining it. Apart from the special forms, it is written in Scheme,
// so that continuations pass through it. A definition is read only when its name is looked up.
// Longer names that start with `%` or `#%` are the library's own.
import { named } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import { aliasIn, type Binding, type Definitions, type Macro, Scope } from "../expander/scope.ts";
import { type Expression, Variable } from "../expression.ts";
import type { Features } from "../features.ts";
import { bindingForms, define } from "../forms/bindings.ts";
import { conditionalForms } from "../forms/conditionals.ts";
import { coreOperator } from "../forms/core-operators.ts";
import { macroForms } from "../forms/macros.ts";
import { matchForms } from "../forms/match.ts";
import { procedureForms } from "../forms/procedures.ts";
import { quotationForms } from "../forms/quotation.ts";
import { recordForms } from "../forms/records.ts";
import { readAll } from "../reader/read.ts";
import { Scanner } from "../reader/scanner.ts";
import { headName, type Identifier, type List, type Syntax } from "../reader/syntax.ts";
import { definitionsFor } from "./sources.ts";

const isExported = (name: string): boolean => !/^#?%./.test(name);

export class Library implements Definitions {
  readonly scope = new Scope();
  readonly features: Features;
  /** The names of the macros that have been expanded, and the variables that have been lowered. */
  readonly used = new Set<string>();
  private readonly sources: ReadonlyMap<string, string>;

  constructor(private readonly expander: Expander) {
    this.features = expander.features;
    this.sources = definitionsFor(expander.features);
    const forms = {
      ...bindingForms(),
      ...conditionalForms(),
      ...macroForms(),
      ...matchForms(),
      ...procedureForms(),
      ...quotationForms(),
      ...recordForms(),
    };
    for (const [name, form] of Object.entries(forms)) this.scope.bindings.set(name, form);
    this.scope.bindings.set("#%if-feature", {
      kind: "macro",
      transform: ({ elements: [, feature, yes, no] }) =>
        this.features[(feature as Identifier).name as keyof Features] ? yes! : no!,
    });
  }

  binding(name: string): Binding | undefined {
    const source = this.scope.bindings.has(name) ? undefined : this.sources.get(name);
    if (source !== undefined) this.load(source);
    return this.scope.bindings.get(name) ?? coreOperator(name);
  }

  exported(name: string): Binding | undefined {
    return isExported(name) ? this.binding(name) : undefined;
  }

  exportedNames(): string[] {
    const names = [...this.scope.bindings.keys(), ...this.sources.keys()] as string[];
    return [...new Set(names)].filter(isExported);
  }

  variable(name: string): Variable {
    return this.binding(name) as Variable;
  }

  /** A fresh identifier that means the library's `name` until it is bound. */
  identifier(name: string, { span }: Syntax): Identifier {
    const original: Identifier = { kind: "identifier", name, span };
    return { ...original, alias: aliasIn(new Map(), original, this.scope) };
  }

  private load(source: string): void {
    const form = readAll(new Scanner(source, "racket"), false).forms[0] as List;
    const keyword = this.scope.bindings.get(headName(form)!);
    if (keyword?.kind === "definition") return keyword.scan(form, this, this.expander);
    const variable = define(form, this, this.expander);
    variable.library = { ...variable.library!, inline: true };
  }

  define({ name }: Identifier, expand: () => Expression): Variable {
    const variable = new Variable(name);
    let value: Expression | undefined;
    variable.library = { value: () => (value ??= named(expand(), variable)), inline: false };
    this.scope.bindings.set(name, variable);
    return variable;
  }

  defineSyntax({ name }: Identifier, macro: Macro): void {
    this.scope.bindings.set(name, {
      kind: "macro",
      transform: (form, scope) => (this.used.add(name), macro.transform(form, scope)),
    });
  }
}
