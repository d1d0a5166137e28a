// From types as they are written to types as they are solved.
import { compareLabels, recordTag, refuse } from "@concord/core";
import type { sml } from "@concord/ml";
import type { Context } from "../context.ts";
import { spell } from "../environment.ts";
import {
  arrow,
  constructed,
  levels,
  record,
  tuple,
  type Type,
  type TypeFunction,
  type Variable,
  variable,
} from "../solver/type.ts";

export type TypeScope = Pick<Context, "solver" | "environment" | "typeVariables">;

export function typeOf(scope: TypeScope, written: sml.Type): Type {
  switch (written.kind) {
    case "variable":
      return (
        scope.typeVariables.get(written.name) ??
        refuse(written.span, `unbound type variable ${written.name}`)
      );
    case "constructor": {
      const name = scope.environment.require("type", written.name).type;
      const operands = written.operands.map((operand) => typeOf(scope, operand));
      if (operands.length !== name.arity) {
        const takes = `${name.arity} operand${name.arity === 1 ? "" : "s"}`;
        refuse(
          written.span,
          `the type \`${spell(written.name)}\` takes ${takes}, and is given ${operands.length}`,
        );
      }
      // A variable that the abbreviation drops must not trip the occurs check.
      if (name.definition?.phantom) return scope.solver.expand(name.definition, operands);
      return constructed(name, operands);
    }
    case "tuple":
      return tuple(written.elements.map((element) => typeOf(scope, element)));
    case "record":
      return recordOf(written.fields, (content) => typeOf(scope, content));
    case "arrow":
      return arrow(typeOf(scope, written.from), typeOf(scope, written.to));
  }
}

/** Visits the fields in written order. */
export function recordOf<Content>(
  fields: readonly Pick<sml.Field<Content>, "label" | "content">[],
  typeOfField: (content: Content, label: string) => Type,
): Type {
  const typed = fields
    .map(({ label, content }) => ({ label, type: typeOfField(content, label) }))
    .sort((a, b) => compareLabels(a.label, b.label));
  return record(
    recordTag(typed.map(({ label }) => label)),
    typed.map(({ type }) => type),
  );
}

export const writtenVariable = (name: string, level: number): Variable =>
  variable(level, name.startsWith("''"), name);

/** A generic variable for each name. */
export const quantify = (names: Iterable<string>): Map<string, Variable> =>
  new Map([...names].map((name) => [name, writtenVariable(name, levels.generic)]));

/** The scheme in `val x : type`, where every variable is bound. */
export const schemeOf = (scope: Omit<TypeScope, "typeVariables">, written: sml.Type): Type =>
  typeOf({ ...scope, typeVariables: quantify(unguardedVariables(written)) }, written);

export function typeFunctionOf(
  scope: Omit<TypeScope, "typeVariables">,
  parameters: readonly sml.Name[],
  written: sml.Type,
): TypeFunction {
  const typeVariables = quantify(parameters.map(({ name }) => name));
  const body = typeOf({ ...scope, typeVariables }, written);
  const phantom = unguardedVariables(written).size < parameters.length;
  return { parameters: [...typeVariables.values()], body, phantom };
}

const guards = new Set<unknown>(["val", "fun", "type", "datatype", "constant", "identifier"]);

/** The type variables in some syntax, but for those that an inner declaration could bind. */
export function unguardedVariables(syntax: object): Set<string> {
  const found = new Set<string>();
  const pending = [syntax];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind, name } = node as { kind?: string; name: string };
    if (kind === "variable") found.add(name);
    if (guards.has(kind)) continue;
    for (const key in node) {
      const part: unknown = node[key as keyof object];
      if (key !== "span" && typeof part === "object" && part !== null) pending.push(part);
    }
  }
  return found;
}
