import type { Bounds } from "../bounds.ts";
import {
  call,
  type Expression,
  type Expressions,
  reference,
  type Variable,
} from "../expression.ts";
import type { Features } from "../features.ts";
import { quotation } from "../forms/quotation.ts";
import { Library } from "../library/library.ts";
import { type Identifier, type List, reject, type Syntax } from "../reader/syntax.ts";
import { Globals } from "./globals.ts";
import { type Binding, type Macro, Scope } from "./scope.ts";

/** The expansion of one program, with the part of the library that it uses. */
export class Expander {
  readonly library: Library;
  readonly globals: Globals;
  recordTypes = 0;

  constructor(
    readonly features: Features,
    readonly bounds: Bounds,
  ) {
    this.library = new Library(this);
    this.globals = new Globals(this.library);
  }

  /** What an identifier means, unless it is unbound. */
  resolve(identifier: Identifier, scope: Scope): Binding | undefined {
    const found = scope.find(identifier);
    if (!(found instanceof Scope)) return found;
    const { library } = this;
    const { name } = identifier;
    if (found === library.scope) return library.binding(name);
    const binding = library.exported(name);
    // A procedure's body may be expanded before a later definition has hidden the library's macro.
    return binding?.kind === "macro" && scope.parent && this.globals.expected.has(name)
      ? undefined
      : binding;
  }

  /** Whether `syntax` is a word such as `else`, and has not been rebound. */
  isWord(syntax: Syntax | undefined, name: string, scope: Scope): boolean {
    if (syntax?.kind !== "identifier" || syntax.name !== name) return false;
    const found = scope.find(syntax);
    return found instanceof Scope || found === this.library.binding(name);
  }

  variable(identifier: Identifier, scope: Scope): Variable {
    const binding = this.resolve(identifier, scope);
    if (binding && binding.kind !== "variable") {
      reject(identifier, `\`${identifier.name}\` is syntax, and cannot be used as a value`);
    }
    const isGlobal = !binding || scope.find(identifier) === this.globals.scope;
    return isGlobal ? this.globals.free(identifier) : binding;
  }

  /** Expands macros until the form is not a use of one. `head` is what its first element means. */
  expandHead(syntax: Syntax, scope: Scope): { form: Syntax; head: Binding | undefined } {
    for (let form = syntax; ;) {
      const first = form.kind === "list" ? form.elements[0] : undefined;
      const head = first?.kind === "identifier" ? this.resolve(first, scope) : undefined;
      if (head?.kind !== "macro") return { form, head };
      form = head.transform(form as List, scope);
    }
  }

  expand(syntax: Syntax, scope: Scope): Expression {
    this.bounds.enter(syntax);
    const { form, head } = this.expandHead(syntax, scope);
    let expression: Expression;
    if (form.kind === "identifier") expression = reference(this.variable(form, scope), form.span);
    else if (form.kind !== "list") expression = quotation(form, this);
    else if (head?.kind === "expression") expression = head.expand(form, scope, this);
    else if (head?.kind === "definition") reject(form, "expected an expression, not a definition");
    else expression = this.application(form, scope);
    return this.bounds.leave(expression);
  }

  expandEach(forms: readonly Syntax[], scope: Scope): Expression[] {
    const expressions: Expression[] = [];
    for (const form of forms) expressions.push(this.expand(form, scope));
    return expressions;
  }

  private application(form: List, scope: Scope): Expression {
    if (form.elements.length === 0) reject(form, "`()` is not an expression", "write '()");
    if (form.tail) reject(form, "a call cannot have a dot in it", "use `apply`");
    const withKeywords = this.keywordMacro(form, scope);
    if (withKeywords) return this.expand(withKeywords.transform(form, scope), scope);
    const [operator, ...operands] = this.expandEach(form.elements, scope);
    return call(operator!, operands, form.span);
  }

  /** For the few of its procedures that take keywords, the library has a macro. */
  private keywordMacro({ elements }: List, scope: Scope): Macro | undefined {
    const [head] = elements;
    if (head?.kind !== "identifier" || !elements.some(({ kind }) => kind === "keyword")) return;
    if (!this.isWord(head, head.name, scope)) return;
    this.library.used.add(head.name);
    return this.library.binding(`%keywords:${head.name}`) as Macro | undefined;
  }

  /** A call of the library's procedure, whatever the program has done with its name. */
  callLibrary(name: string, operands: Expressions, at: Syntax): Expression {
    return call(reference(this.library.variable(name)), operands, at.span);
  }
}
