// This is apart from the core's `Unifier` on purpose: the checkers that use that one test inference.
import type { Span } from "@concord/core";
import type { Solver } from "./solver.ts";
import { builtInNames, levels, representative, resolve, type Type, type Variable } from "./type.ts";

/** The innermost reason why two types differ. */
export type Clash =
  | { readonly kind: "different"; readonly found: Type; readonly expected: Type }
  | { readonly kind: "occurs"; readonly variable: Variable; readonly within: Type }
  | { readonly kind: "equality" | "order" | "escape" | "record"; readonly type: Type }
  | { readonly kind: "field"; readonly type: Type; readonly label: string };

/** Where inference had earlier fixed the parts that clash, if they were once variables. */
export interface Causes {
  readonly found: Span | undefined;
  readonly expected: Span | undefined;
}

export type Mismatch = Clash & { causes?: Causes };

/** Makes two types equal, or says why they cannot be. */
export const unify = (solver: Solver, found: Type, expected: Type): Mismatch | undefined =>
  unifyAt(solver, found, expected, 0);

function unifyAt(solver: Solver, found: Type, expected: Type, depth: number): Mismatch | undefined {
  const mismatch = unifyResolved(solver, resolve(found), resolve(expected), depth);
  if (mismatch === undefined) return undefined;
  const causeOf = (type: Type): Span | undefined =>
    type.kind === "variable" ? representative(type).cause : undefined;
  mismatch.causes = {
    found: mismatch.causes?.found ?? causeOf(found),
    expected: mismatch.causes?.expected ?? causeOf(expected),
  };
  return mismatch;
}

function unifyResolved(
  solver: Solver,
  found: Type,
  expected: Type,
  depth: number,
): Mismatch | undefined {
  if (found === expected) return undefined;
  solver.visit(depth);
  const sameName =
    found.kind === "constructed" &&
    expected.kind === "constructed" &&
    found.name === expected.name &&
    !found.name.definition?.phantom;
  const a = sameName ? found : solver.head(found);
  const b = sameName ? expected : solver.head(expected);
  if (a === b) return undefined;
  // A variable takes the other type as it was written, so that abbreviations show in the result.
  if (isUnknown(b)) return bind(solver, b, a.kind === "variable" ? a : found, depth);
  if (isUnknown(a)) return bind(solver, a, b.kind === "variable" ? b : expected, depth);
  const alike =
    (a.kind === "record" && b.kind === "record" && a.tag === b.tag) ||
    (a.kind === "constructed" && b.kind === "constructed" && a.name === b.name);
  if (!alike) return { kind: "different", found, expected };
  for (let index = 0; index < a.operands.length; index++) {
    const mismatch = unifyAt(solver, a.operands[index]!, b.operands[index]!, depth + 1);
    if (mismatch) return mismatch;
  }
  return undefined;
}

const isUnknown = (type: Type): type is Variable & { rigid: undefined } =>
  type.kind === "variable" && type.rigid === undefined;

function bind(solver: Solver, unknown: Variable, type: Type, depth: number): Mismatch | undefined {
  solver.pass++;
  const mismatch =
    adopt(solver, unknown, type, type, depth) ??
    (unknown.equality ? requireEquality(solver, type) : undefined) ??
    (unknown.ordered ? requireOrder(solver.head(type)) : undefined) ??
    (unknown.fields && requireFields(solver, type, unknown.fields, depth));
  if (mismatch) return mismatch;
  unknown.link = type;
  if (type.kind !== "variable") unknown.cause = solver.at;
  return undefined;
}

/** The occurs check. It also lowers each variable of `start` to the level of `unknown`. */
function adopt(
  solver: Solver,
  unknown: Variable,
  within: Type,
  start: Type,
  depth: number,
): Clash | undefined {
  const type = resolve(start);
  if (type === unknown) return { kind: "occurs", variable: unknown, within };
  if (type.level < unknown.level) return undefined;
  solver.visit(depth);
  if (type.kind === "variable") {
    if (type.rigid !== undefined && type.level > unknown.level) return { kind: "escape", type };
    type.level = unknown.level;
  } else if (type.visited === solver.pass) return undefined;

  let level: number = levels.ground;
  for (const part of type.kind === "variable" ? (type.fields?.values() ?? []) : type.operands) {
    const clash = adopt(solver, unknown, within, part, depth + 1);
    if (clash) return clash;
    level = Math.max(level, resolve(part).level);
  }
  if (type.kind !== "variable") [type.level, type.visited] = [level, solver.pass];
  return undefined;
}

/** Demands equality of the unknowns in a type, and finds a part that can never have it. */
export function requireEquality(solver: Solver, whole: Type): Clash | undefined {
  const seen = new Set<Type>();
  function require(start: Type, depth: number): Clash | undefined {
    if (seen.has(resolve(start))) return undefined;
    seen.add(resolve(start));
    solver.visit(depth);
    const type = solver.head(start);
    if (type.kind === "variable") {
      if (type.rigid !== undefined && !type.equality) return { kind: "equality", type };
      type.equality = true;
      return undefined;
    }
    if (type.kind === "constructed" && type.name.equality !== "if operands do")
      return type.name.equality === "never" ? { kind: "equality", type } : undefined;
    for (const operand of type.operands) {
      const clash = require(operand, depth + 1);
      if (clash) return clash;
    }
    return undefined;
  }
  return require(whole, 0);
}

function requireOrder(type: Type): Clash | undefined {
  const { int, string, char } = builtInNames;
  if (isUnknown(type) && !type.fields) type.ordered = true;
  else if (type.kind !== "constructed" || ![int, string, char].includes(type.name))
    return { kind: "order", type };
  return undefined;
}

function requireFields(
  solver: Solver,
  written: Type,
  fields: ReadonlyMap<string, Type>,
  depth: number,
): Mismatch | undefined {
  const type = solver.head(written);
  if (isUnknown(type) && !type.ordered) {
    solver.pass++;
    for (const field of fields.values()) {
      const cycle = adopt(solver, type, field, field, depth + 1);
      if (cycle) return cycle;
    }
    type.fields = new Map([...fields, ...(type.fields ?? [])]);
  } else if (type.kind !== "record") return { kind: "record", type: written };

  for (const [label, field] of fields) {
    const other =
      type.kind === "record"
        ? type.operands[type.tag.labels!.get(label) ?? -1]
        : type.fields!.get(label);
    if (other === undefined) return { kind: "field", type: written, label };
    const mismatch = unifyAt(solver, other, field, depth + 1);
    if (mismatch) return mismatch;
  }
  return undefined;
}
