// Fokkinga's five language variants, (a) to (e) in section 2. A jump's level depends only on what
// stands between it and the declaration of its escape.
import { Scope } from "@concord/core";
import { substatements } from "./substatements.ts";
import type { BlockProgram, Escape, Statement } from "./syntax.ts";

/** From the weakest to the strongest. Each admits every program of those before it. */
export const blockLevels = ["none", "single", "multiple", "block", "unrestricted"] as const;

export type BlockLevel = (typeof blockLevels)[number];

export const admits = (level: BlockLevel, needed: BlockLevel): boolean =>
  blockLevels.indexOf(level) >= blockLevels.indexOf(needed);

export interface LeastLevel {
  readonly level: BlockLevel;
  /** The first jump that needs this level. There is none at the level `none`. */
  readonly jump?: Escape;
  /** Why, as in "`esc l` leaves a procedure". */
  readonly reason: string;
}

const reasons = {
  single: "leaves its own block",
  multiple: "leaves several escape blocks",
  block: "leaves a `var` or `proc` block",
  unrestricted: "leaves a procedure",
} as const;

/** How many of each construct surround a statement. */
interface Depth {
  readonly blocks: number;
  readonly otherThanEscapeBlocks: number;
  readonly procedures: number;
}

function levelOfJump(from: Depth, to: Depth): keyof typeof reasons {
  if (from.procedures > to.procedures) return "unrestricted";
  if (from.otherThanEscapeBlocks > to.otherThanEscapeBlocks) return "block";
  return from.blocks > to.blocks ? "multiple" : "single";
}

/** The weakest variant that admits a program. An escape that nothing jumps to needs no level. */
export function leastLevel(program: BlockProgram): LeastLevel {
  const declared = new Scope<Depth>();
  let least: LeastLevel = { level: "none", reason: "there is no `esc` statement" };

  function visit(statement: Statement, depth: Depth): void {
    if (statement.kind === "escape") {
      const { name } = statement.target;
      const level = levelOfJump(depth, declared.get(name) ?? depth);
      if (admits(least.level, level)) return;
      least = { level, jump: statement, reason: `\`esc ${name}\` ${reasons[level]}` };
    } else if (statement.kind === "block") {
      const { declaration, body } = statement;
      const inner: Depth = {
        blocks: depth.blocks + 1,
        otherThanEscapeBlocks: depth.otherThanEscapeBlocks + Number(declaration.kind !== "esc"),
        procedures: depth.procedures,
      };
      declared.enter(declaration.id.name, inner);
      if (declaration.kind === "esc") visit(declaration.body, inner);
      if (declaration.kind === "proc") {
        visit(declaration.body, { ...inner, procedures: inner.procedures + 1 });
      }
      visit(body, inner);
      declared.leave(declaration.id.name);
    } else for (const part of substatements(statement)) visit(part, depth);
  }

  visit(program.body, { blocks: 0, otherThanEscapeBlocks: 0, procedures: 0 });
  return least;
}
