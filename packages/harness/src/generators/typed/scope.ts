// What is visible at a point in a term under construction, and which types have a term there.
import type { Term } from "@concord/core";
import type { Dice } from "../dice.ts";
import { sameType, type TermType, termTypes } from "../type.ts";

export interface Binding {
  readonly name: string;
  readonly type: TermType;
  /** The variables of `type` that each use may instantiate afresh. */
  readonly quantified?: readonly TermType[];
  /** What a use writes in place of the name: a recursive function comes with a safe argument. */
  readonly call?: Term;
  /** Whether something else mentions this name, so that it must not be shadowed. */
  readonly pinned?: boolean;
  /** Of a ref that can close a loop: a counter that each read decrements. */
  readonly budget?: string;
  /** How strongly it attracts the next use. */
  appeal: number;
}

export interface ExceptionBinding {
  readonly name: string;
  readonly payload: TermType | undefined;
}

export interface Scope {
  /** Outermost first. Shadowed bindings are gone. */
  readonly bindings: readonly Binding[];
  readonly exceptions: readonly ExceptionBinding[];
  /** Whether a handler, or a delimiter, encloses this point in the text. */
  readonly handled: boolean;
  readonly delimited: boolean;
}

export const emptyScope: Scope = { bindings: [], exceptions: [], handled: false, delimited: false };

export const extend = (scope: Scope, binding: Binding): Scope => ({
  ...scope,
  bindings: [...scope.bindings.filter(({ name }) => name !== binding.name), binding],
});

export const hasExactly = (binding: Binding, type: TermType): boolean =>
  binding.quantified === undefined && sameType(binding.type, type);

/** Under the `void` discipline, calling one of these is the way to make a `void`. */
export const exitType = termTypes.arrow(termTypes.int, termTypes.void);

/**
 * Whether some term that need not jump has this type. The generator asks only for such types, so it
 * never backtracks. `assumed` holds the parameters of the functions entered on the way.
 */
export function inhabited(type: TermType, scope: Scope, assumed: TermType[] = []): boolean {
  return (
    constructible(type, scope, assumed) ||
    assumed.some((other) => sameType(other, type)) ||
    scope.bindings.some((binding) => hasExactly(binding, type))
  );
}

export function constructible(type: TermType, scope: Scope, assumed: TermType[] = []): boolean {
  switch (type.kind) {
    case "variable":
    case "cont":
      return false;
    case "void":
      return scope.bindings.some((binding) => hasExactly(binding, exitType));
    case "arrow":
      return inhabited(type.parts[1]!, scope, [...assumed, type.parts[0]!]);
    case "record":
    case "ref":
      return type.parts.every((part) => inhabited(part, scope, assumed));
    default:
      return true;
  }
}

export function freshName(scope: Scope, letters: string): string {
  for (let round = 0; ; round++) {
    for (const letter of letters) {
      const name = round === 0 ? letter : `${letter}${round}`;
      if (!scope.bindings.some((binding) => binding.name === name)) return name;
    }
  }
}

const lettersFor: Partial<Record<TermType["kind"], string>> = { arrow: "fgh", cont: "k", ref: "r" };

/** A binding that now and then shadows another, but never the only witness of a type. */
export function newBinding(dice: Dice, scope: Scope, type: TermType, letters?: string): Binding {
  const victim = dice.chance(0.15) ? dice.pick(scope.bindings) : undefined;
  const shadows =
    victim && !victim.pinned && (hasExactly(victim, type) || inhabited(victim.type, emptyScope));
  const name = shadows ? victim.name : freshName(scope, letters ?? lettersFor[type.kind] ?? "xyz");
  return { name, type, appeal: type.parts.length > 0 ? 4 : 1 };
}
