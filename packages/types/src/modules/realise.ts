import { type Entry, Environment, type Template, type ValueEntry } from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import { constructed, record, resolve, type Type, type TypeName } from "../solver/type.ts";

export type Realisation = ReadonlyMap<TypeName, TypeName>;

export const binds = ({ after, until }: Omit<Template, "members">, name: TypeName): boolean =>
  after < name.stamp && name.stamp <= until;

/**
 * One instance of a template. A bound type name becomes the one that `given` has for it, or else a
 * new one, declared under `path`. That is what makes functors and opaque signatures generative.
 */
export function realise(
  solver: Solver,
  template: Template,
  path: readonly string[],
  given: Realisation = new Map(),
): Environment {
  const names = new Map(given);
  const types = new Map<Type, Type>();

  function name(old: TypeName, depth: number): TypeName {
    if (!binds(template, old)) return old;
    if (!names.has(old)) {
      const made = solver.newName([...path, ...old.path], old.arity, old.equality);
      const { definition } = old;
      names.set(old, made);
      made.definition = definition && { ...definition, body: type(definition.body, depth + 1) };
    }
    return names.get(old)!;
  }

  function type(start: Type, depth: number): Type {
    const old = resolve(start);
    if (old.kind === "variable") return old;
    if (!types.has(old)) {
      solver.visit(depth);
      const operands = old.operands.map((operand) => type(operand, depth + 1));
      types.set(
        old,
        old.kind === "record"
          ? record(old.tag, operands)
          : constructed(name(old.name, depth), operands),
      );
    }
    return types.get(old)!;
  }

  const value = (old: ValueEntry): ValueEntry => ({ ...old, type: type(old.type, 0) });

  function entry(old: Entry, depth: number): Entry {
    solver.visit(depth);
    switch (old.kind) {
      case "value":
        return value(old);
      case "type":
        return { ...old, type: name(old.type, 0), constructors: old.constructors.map(value) };
      case "structure":
        return { ...old, members: members(old.members, depth + 1) };
      case "signature":
      case "functor":
        return old;
    }
  }

  const members = (old: Environment, depth: number): Environment =>
    new Environment(old.entries().map((each) => entry(each, depth)));

  return members(template.members, 0);
}
