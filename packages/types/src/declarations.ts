import { refuse } from "@concord/core";
import type { sml } from "@concord/ml";
import { type Context, within } from "./context.ts";
import {
  declareAbbreviation,
  declareDatatypes,
  declareException,
  declareReplication,
} from "./core/type-declarations.ts";
import { declareValues, settleUndecided } from "./core/value-declarations.ts";
import { type Entry, spell, type ValueEntry } from "./environment.ts";
import { declareSignature } from "./modules/signatures.ts";
import { declareFunctor, declareStructure } from "./modules/structures.ts";

/** What a declaration binds. It is `outermost` unless some expression encloses it. */
export function declare(
  context: Context,
  declaration: sml.Declaration,
  outermost: boolean,
): Entry[] {
  context.solver.at = declaration.span;
  switch (declaration.kind) {
    case "expression": {
      const { expression: bound, span } = declaration;
      const pattern = { kind: "identifier", qualifiers: [], name: "it", span } as const;
      const bindings = [{ pattern, bound, span }];
      return declare(context, { kind: "val", typeVariables: [], bindings, span }, outermost);
    }
    case "val":
    case "fun": {
      const entries = declareValues(context, declaration);
      if (outermost) settleUndecided(context);
      return entries;
    }
    case "type":
      return declaration.bindings.map((binding) => declareAbbreviation(context, binding));
    case "datatype":
      return declareDatatypes(context, declaration);
    case "replication":
      return declareReplication(context, declaration);
    case "abstype": {
      const concrete = declareDatatypes(context, declaration.datatypes);
      const body = declareAll(within(context, concrete), declaration.body, outermost);
      const types = concrete.filter((entry) => entry.kind === "type");
      for (const { type } of types) type.equality = "never";
      return [...types.map((entry) => ({ ...entry, constructors: [] })), ...body];
    }
    case "exception":
      return declaration.bindings.map((binding) =>
        binding.alias
          ? renameException(context, binding.name, binding.alias)
          : declareException(context, binding),
      );
    case "local": {
      const hidden = declareAll(context, declaration.hidden, outermost);
      return declareAll(within(context, hidden), declaration.body, outermost);
    }
    case "open":
      return declaration.structures
        .flatMap((name) => context.environment.require("structure", name).members.entries())
        .map((entry) =>
          entry.kind === "value" && entry.byVal ? { ...entry, byVal: false } : entry,
        );
    case "structure":
      return declaration.bindings.map((binding) => declareStructure(context, binding, outermost));
    case "signature":
      return declaration.bindings.map((binding) => declareSignature(context, binding));
    case "functor":
      return declaration.bindings.map((binding) => declareFunctor(context, binding));
  }
}

export function declareAll(
  context: Context,
  declarations: readonly sml.Declaration[],
  outermost: boolean,
): Entry[] {
  const scope = within(context);
  for (const each of declarations) scope.environment.add(declare(scope, each, outermost));
  return scope.environment.entries();
}

function renameException(
  context: Context,
  { name, span }: sml.Name,
  alias: sml.LongName,
): ValueEntry {
  const { status, type } = context.environment.require("value", alias);
  if (status !== "exception") refuse(alias.span, `\`${spell(alias)}\` is not an exception`);
  return { kind: "value", name, span, status, type };
}
