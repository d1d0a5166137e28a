// Hygiene is by renaming, after Clinger and Rees's "Macros That Work". Each use of a macro gives
// its template's identifiers fresh aliases. An alias that nothing binds means what the original
// means where the macro was defined.
import type { Expression, Variable } from "../expression.ts";
import type { Alias, Identifier, List, Syntax } from "../reader/syntax.ts";
import type { Expander } from "./expander.ts";

export type Binding = Variable | Macro | ExpressionForm | DefinitionForm;

export interface Macro {
  readonly kind: "macro";
  readonly transform: (form: List, scope: Scope) => Syntax;
}

export interface ExpressionForm {
  readonly kind: "expression";
  readonly expand: (form: List, scope: Scope, expander: Expander) => Expression;
}

export interface DefinitionForm {
  readonly kind: "definition";
  readonly scan: (form: List, place: Definitions, expander: Expander) => void;
}

/** Where definitions go: a body, the top level, or the library. */
export interface Definitions {
  readonly scope: Scope;
  /** `value` is expanded later, when every name in the scope is known. */
  define(name: Identifier, value: () => Expression): Variable;
  defineSyntax(name: Identifier, macro: Macro): void;
}

/** Two identifiers have one key when a binder of either would capture the other. */
export type Key = string | Alias;

export const keyOf = (identifier: Identifier): Key => identifier.alias ?? identifier.name;

/** One use of a macro gives an identifier the same alias each time. */
export function aliasIn(family: Alias["family"], original: Identifier, scope: Scope): Alias {
  const key = keyOf(original);
  if (!family.has(key)) family.set(key, { original, scope, family });
  return family.get(key)!;
}

/** The identifier that would have been there, had the same text or template spelled `name`. */
export function respelled(identifier: Identifier, name: string): Identifier {
  const marks: Alias[] = [];
  for (let { alias } = identifier; alias; alias = alias.original.alias) marks.push(alias);
  return marks.reduceRight<Identifier>(
    (original, { family, scope }) => ({ ...original, alias: aliasIn(family, original, scope) }),
    { kind: "identifier", name, span: identifier.span },
  );
}

export class Scope {
  readonly bindings = new Map<Key, Binding>();
  /** The program's top level, or the library's. */
  readonly root: Scope;

  constructor(readonly parent?: Scope) {
    this.root = parent?.root ?? this;
  }

  /** The binding, or else the outermost scope in which the identifier's name is free. */
  find(identifier: Identifier): Binding | Scope {
    let found = bindingIn(this, identifier);
    let root = this.root;
    for (let { alias } = identifier; alias && !found; alias = alias.original.alias) {
      found = bindingIn(alias.scope, alias.original);
      root = alias.scope.root;
    }
    return found ?? root;
  }
}

function bindingIn(innermost: Scope, identifier: Identifier): Binding | undefined {
  const key = keyOf(identifier);
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const binding = scope.bindings.get(key);
    if (binding) return binding;
  }
  return undefined;
}
