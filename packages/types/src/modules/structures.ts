import { refuse, type Span } from "@concord/core";
import type { sml } from "@concord/ml";
import { type Context, within } from "../context.ts";
import { noteCall } from "../core/continuations.ts";
import { declareAll } from "../declarations.ts";
import {
  Environment,
  type FunctorEntry,
  type StructureEntry,
  type Template,
} from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import { levels, representative, resolve, type Type, type Variable } from "../solver/type.ts";
import { matchSignature } from "./matching.ts";
import { binds, realise } from "./realise.ts";
import { signatureOf } from "./signatures.ts";

export function declareStructure(
  context: Context,
  { name: { name, span }, structure }: sml.StructureBinding,
  outermost: boolean,
): StructureEntry {
  const inside = { ...context, path: [...context.path, name] };
  return { kind: "structure", name, span, members: membersOf(inside, structure, outermost) };
}

/** The body is checked once, against a parameter whose open types are abstract. */
export function declareFunctor(outer: Context, binding: sml.FunctorBinding): FunctorEntry {
  const { name, span } = binding.name;
  const parameterName = binding.parameter?.name;
  const path = parameterName === undefined ? [] : [parameterName];
  const parameter = signatureOf({ ...outer, path }, binding.signature);
  const visible =
    parameterName === undefined
      ? parameter.members.entries()
      : [{ kind: "structure", name: parameterName, members: parameter.members } as const];
  const { solver } = outer;
  const outside = solver.weak.filter((each) => resolve(each).level !== levels.ground);
  solver.weak = [...outside];
  const members = membersOf({ ...within(outer, visible), path: [] }, binding.body, true);
  const result = { members, after: parameter.after, until: solver.stamp };
  for (const type of outside) refuseEscape(solver, type, result, span);
  return { kind: "functor", name, span, parameterName, parameter, result };
}

/** Each application has its own copy of a functor's types, so no one type outside can hold them. */
function refuseEscape(solver: Solver, outer: Variable, functor: Template, span: Span): void {
  const pending = new Set<Type>([outer]);
  for (const each of pending) {
    solver.visit(0);
    const type = solver.head(each);
    if (type.kind === "variable") continue;
    if (type.kind === "constructed" && binds(functor, type.name)) {
      const name = type.name.path.join(".");
      refuse(
        representative(outer).cause ?? span,
        `type error: the functor's type ${name} would escape into a type from outside it`,
      );
    }
    for (const operand of type.operands) pending.add(operand);
  }
}

function membersOf(context: Context, structure: sml.Structure, outermost: boolean): Environment {
  const { solver, environment, path } = context;
  switch (structure.kind) {
    case "struct":
      return new Environment(declareAll(context, structure.declarations, outermost));
    case "named":
      return environment.require("structure", structure.name).members;
    case "let": {
      const scope = within(context, declareAll(context, structure.declarations, outermost));
      return membersOf(scope, structure.body, outermost);
    }
    case "ascription": {
      const actual = membersOf(context, structure.structure, outermost);
      const signature = signatureOf(context, structure.signature);
      const { view } = matchSignature(context, actual, signature, structure.structure.span);
      return structure.opaque ? signature.members : view;
    }
    case "apply": {
      const { parameter, result } = environment.require("functor", structure.functor);
      const { argument } = structure;
      const actual = membersOf(context, argument, outermost);
      const { realisation } = matchSignature(context, actual, parameter, argument.span);
      noteCall(context);
      return realise(solver, result, path, realisation);
    }
  }
}
