import { core, freeVariables, type Lambda, type Term } from "@concord/core";
import { tidyNames } from "../fuzz/tidy-names.ts";
import { substitute } from "../generators/binders.ts";
import type { Dice } from "../generators/dice.ts";
import type { TermType } from "../generators/type.ts";
import { evaluationContext, holeName } from "../generators/typed/contexts.ts";
import { TermBuilder, type TermOptions } from "../generators/typed/generate.ts";

/** A context is a term in which this variable is free. Each occurrence is a hole. */
export const hole = core.variable(holeName);

export const hasHole = (context: Term): boolean => freeVariables(context).has(holeName);

export const fill = (context: Term, closed: Term): Term => substitute(context, holeName, closed)!;

export function tidyContext(context: Term): Term {
  const { parameter, body } = tidyNames(core.lambda(holeName, context)) as Lambda;
  return substitute(body, parameter, hole)!;
}

/** Either any program that uses the hole, or an evaluation context. */
export function drawContext(dice: Dice, type: TermType, options: TermOptions): Term {
  const builder = new TermBuilder(dice, { ...options, scope: { [holeName]: type } });
  const program = dice.chance(0.6) ? builder.program() : undefined;
  if (program && hasHole(program)) return program;
  const { type: goal, scope, size } = builder;
  return evaluationContext(builder, { hole: type, delimiters: true }, goal, scope, size);
}
