import { type BlockLevel, type BlockProgram, leastLevel } from "@concord/block";
import { core } from "@concord/core";
import type { Arbitrary } from "fast-check";
import { Generated } from "./arbitraries.ts";
import type { Entry } from "./block-scope.ts";
import { smallerBlocks } from "./block-smaller.ts";
import { StatementBuilder } from "./block-statements.ts";
import type { Dice } from "./dice.ts";

const attempts = 8;

/** A valid program that `level` admits. Nearly all of them need that very level. */
export function drawBlockProgram(dice: Dice, level: BlockLevel): BlockProgram {
  const scope: Entry[] = [{ kind: "var", name: "x" }];
  if (dice.chance(0.8)) scope.push({ kind: "var", name: "y" });
  if (dice.chance(0.5)) scope.push({ kind: "counter", name: "i" });
  const header = scope.map(({ kind, name }) => ({
    kind: "var" as const,
    id: { name },
    value: core.constant(kind === "var" ? dice.below(10) : 0),
  }));
  for (let attempt = 1; ; attempt++) {
    const body = new StatementBuilder(dice, level).statement(scope, 6 + dice.below(24));
    const program = { header, body };
    if (attempt === attempts || leastLevel(program).level === level) return program;
  }
}

/** Valid block programs that end. With no level, they are drawn from the strongest. */
export const blockPrograms = (level: BlockLevel = "unrestricted"): Arbitrary<BlockProgram> =>
  new Generated((dice) => drawBlockProgram(dice, level), smallerBlocks);
