// `type`, `datatype` and `exception`, which read the same in structures and in signatures.
import { refuse } from "@concord/core";
import type { sml } from "@concord/ml";
import { type Context, within } from "../context.ts";
import { type Entry, spell, type TypeEntry, type ValueEntry } from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import {
  arrow,
  builtInNames,
  constructed,
  exn,
  resolve,
  type Type,
  type TypeName,
} from "../solver/type.ts";
import { requireEquality } from "../solver/unify.ts";
import { quantify, typeFunctionOf, typeOf } from "./written-types.ts";

export function declareType(
  { solver, path }: Context,
  { name: { name, span }, parameters }: sml.TypeHead,
  equality: TypeName["equality"],
): TypeEntry {
  const type = solver.newName([...path, name], parameters.length, equality);
  return { kind: "type", name, span, type, constructors: [] };
}

export function declareAbbreviation(context: Context, binding: sml.TypeBinding): TypeEntry {
  const { name, parameters, type } = binding;
  const self = context.environment.find("type", name) ? undefined : mention(name.name, type);
  if (self) {
    refuse(self.span, `the type \`${name.name}\` contains itself, which fails the occurs check`, {
      hint: "only a datatype can be recursive",
    });
  }
  const entry = declareType(context, binding, "never");
  entry.type.definition = typeFunctionOf(context, parameters, type);
  return entry;
}

function mention(name: string, type: sml.Type): sml.Type | undefined {
  const among = (parts: readonly sml.Type[]): sml.Type | undefined =>
    parts.reduce<sml.Type | undefined>((found, part) => found ?? mention(name, part), undefined);
  switch (type.kind) {
    case "variable":
      return undefined;
    case "constructor":
      return spell(type.name) === name ? type : among(type.operands);
    case "tuple":
      return among(type.elements);
    case "record":
      return among(type.fields.map(({ content }) => content));
    case "arrow":
      return among([type.from, type.to]);
  }
}

export function declareDatatypes(outer: Context, { bindings, withtype }: sml.Datatypes): Entry[] {
  const heads = bindings.map((binding) => declareType(outer, binding, "if operands do"));
  const context = within(outer, heads);
  const abbreviations = withtype.map((binding) => {
    const entry = declareAbbreviation(context, binding);
    context.environment.add([entry]);
    return entry;
  });
  const datatypes = bindings.map(({ parameters, constructors }, index): TypeEntry => {
    const typeVariables = quantify(parameters.map(({ name }) => name));
    const result = constructed(heads[index]!.type, [...typeVariables.values()]);
    return {
      ...heads[index]!,
      constructors: constructors.map((binding) =>
        declareConstructor({ ...context, typeVariables }, binding, "constructor", result),
      ),
    };
  });
  decideEquality(outer.solver, datatypes);
  return [...datatypes.flatMap(withConstructors), ...abbreviations];
}

const withConstructors = (entry: TypeEntry): Entry[] => [entry, ...entry.constructors];

export function declareReplication(context: Context, { name, original }: sml.Replication): Entry[] {
  const entry = context.environment.require("type", original);
  return withConstructors({ ...entry, name: name.name, span: name.span });
}

export const declareException = (context: Context, binding: sml.ConstructorBinding): ValueEntry =>
  declareConstructor(context, binding, "exception", exn);

function declareConstructor(
  context: Context,
  { name: { name, span }, payload }: sml.ConstructorBinding,
  status: ValueEntry["status"],
  result: Type,
): ValueEntry {
  const type = payload ? arrow(typeOf(context, payload), result) : result;
  return { kind: "value", name, span, status, type };
}

/** A constructor's payload, if it takes one, and the type that it builds. */
export function partsOfConstructor(type: Type): { payload?: Type; result: Type } {
  const whole = resolve(type);
  if (whole.kind !== "constructed" || whole.name !== builtInNames.arrow) return { result: whole };
  return { payload: whole.operands[0]!, result: whole.operands[1]! };
}

/** Gives equality to as many of the datatypes as can have it. */
function decideEquality(solver: Solver, datatypes: readonly TypeEntry[]): void {
  const lacksEquality = ({ type }: ValueEntry): boolean => {
    const { payload } = partsOfConstructor(solver.instantiate(type));
    return payload !== undefined && requireEquality(solver, payload) !== undefined;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const { type, constructors } of datatypes) {
      if (type.equality === "never" || !constructors.some(lacksEquality)) continue;
      [type.equality, changed] = ["never", true];
    }
  }
}
