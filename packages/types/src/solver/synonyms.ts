import type { Solver } from "./solver.ts";
import { constructed, levels, type TypeFunction, type TypeName, variable } from "./type.ts";

export function synonymOf(name: TypeName): TypeFunction {
  const parameters = Array.from({ length: name.arity }, () => variable(levels.generic));
  return { parameters, body: constructed(name, parameters), phantom: false };
}

/** The name for which `name` is no more than a synonym, or else itself. */
export function original(solver: Solver, name: TypeName): TypeName {
  const { parameters, body } = synonymOf(name);
  const head = solver.head(body);
  const plain =
    head.kind === "constructed" &&
    head.operands.length === parameters.length &&
    head.operands.every((operand, index) => operand === parameters[index]);
  return plain ? head.name : name;
}
