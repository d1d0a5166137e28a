// Integer expressions for generated block programs. No two variables are multiplied, so that values
// stay small.
import { core, type Term } from "@concord/core";
import { type BlockScope, namesOf } from "./block-scope.ts";
import type { Dice } from "./dice.ts";

export function integer(dice: Dice, scope: BlockScope, depth = dice.below(3)): Term {
  const part = (): Term => integer(dice, scope, dice.below(depth));
  if (depth === 0) {
    const names = namesOf(scope, ...(dice.chance(0.8) ? ["var" as const] : readable));
    const useName = names.length > 0 && dice.chance(0.65);
    return useName ? core.variable(dice.pick(names)) : core.constant(dice.below(10));
  }
  if (dice.chance(0.8)) return core.primitive(dice.pick(["add", "subtract"]), [part(), part()]);
  if (dice.chance(0.2)) return core.ifThenElse(condition(dice, scope, 0), part(), part());
  const operator = dice.pick(["multiply", "div", "mod"] as const);
  const mayBeZero = operator !== "multiply" && dice.chance(0.05);
  const right = mayBeZero ? part() : core.constant(dice.pick([2, 3, -2]));
  return core.primitive(operator, [part(), right]);
}

const readable = ["var", "counter", "fuel"] as const;
const comparisons = ["less", "less", "lessOrEqual", "greater", "equal", "notEqual"] as const;

export function condition(dice: Dice, scope: BlockScope, depth = 1): Term {
  if (depth > 0 && dice.chance(0.1)) {
    const [left, right] = [condition(dice, scope, 0), condition(dice, scope, 0)];
    return dice.chance(0.5)
      ? core.ifThenElse(left, right, core.constant(false))
      : core.ifThenElse(left, core.constant(true), right);
  }
  const operands = [integer(dice, scope, 0), integer(dice, scope, dice.below(depth + 1))];
  return core.primitive(dice.pick(comparisons), operands);
}
