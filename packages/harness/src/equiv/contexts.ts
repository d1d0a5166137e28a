import { core, freeVariables, type Lambda, type Term } from "@concord/core";
import { tidyNames } from "../fuzz/tidy-names.ts";
import { substitute } from "../generators/binders.ts";
import type { Dice } from "../generators/dice.ts";
import type { TermType } from "../generators/type.ts";
import { evaluationContext, holeName } from "../generators/typed/contexts.ts";
import { TermBuilder, type TermOptions } from "../generators/typed/generate.ts";
import { callingContext } from "./calling-context.ts";

/** A context is a term in which this variable is free. Each occurrence is a hole. */
export const hole = core.variable(holeName);

export const hasHole = (context: Term): boolean => freeVariables(context).has(holeName);

export const fill = (context: Term, closed: Term): Term => substitute(context, holeName, closed)!;

export function tidyContext(context: Term): Term {
  const { parameter, body } = tidyNames(core.lambda(holeName, context)) as Lambda;
  return substitute(body, parameter, hole)!;
}

/** A call of the hole, any program that uses it, or an evaluation context. */
export function drawContext(dice: Dice, type: TermType, options: TermOptions): Term {
  const builder = new TermBuilder(dice, { ...options, scope: { [holeName]: type } });
  const { type: goal, scope, size } = builder;
  if (type.kind === "arrow" && dice.chance(0.3)) {
    return callingContext(builder, { term: hole, type }, goal, scope);
  }
  const program = dice.chance(0.6) ? builder.program() : undefined;
  if (program && hasHole(program)) return program;
  return evaluationContext(builder, { hole: type, delimiters: true }, goal, scope, size);
}
