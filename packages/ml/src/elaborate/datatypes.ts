// Types matter to elaboration only for the constructors that they bring.
import { constructorTag } from "@concord/core";
import type { Datatypes, Replication, TypeHead } from "../syntax.ts";
import type { Meaning } from "./meanings.ts";
import type { Scope } from "./scope.ts";

export function declareTypes(heads: readonly TypeHead[], scope: Scope): void {
  for (const { name } of heads) scope.types.set(name.name, new Map());
}

export function declareDatatypes({ bindings, withtype }: Datatypes, scope: Scope): void {
  for (const { name, constructors } of bindings) {
    const meanings = constructors.map(({ name, payload }): [string, Meaning] => {
      const tag = constructorTag(name.name, payload ? 1 : 0);
      return [name.name, { kind: "constructor", tag, siblings: constructors.length }];
    });
    declare(name.name, new Map(meanings), scope);
  }
  declareTypes(withtype, scope);
}

export const replicate = ({ name, original }: Replication, scope: Scope): void =>
  declare(name.name, scope.lookUp("types", original), scope);

function declare(type: string, constructors: ReadonlyMap<string, Meaning>, scope: Scope): void {
  scope.types.set(type, constructors);
  for (const [name, meaning] of constructors) scope.values.set(name, meaning);
}
