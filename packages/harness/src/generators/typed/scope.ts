// What is visible at a point in a term under construction, and which types have a term there.
import { core, defaultTag, type Term } from "@concord/core";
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

/** A tag with the type of its answers, or a key with the type of its values. */
export interface Label {
  /** A constant, or a variable that nothing shadows. */
  readonly term: Term;
  readonly type: TermType;
}

const defaultTagTerm = core.constant(defaultTag);

export const defaultLabel = (answer: TermType): Label => ({ term: defaultTagTerm, type: answer });

export interface Scope {
  /** Outermost first. Shadowed bindings are gone. */
  readonly bindings: readonly Binding[];
  readonly exceptions: readonly ExceptionBinding[];
  readonly tags: readonly Label[];
  readonly keys: readonly Label[];
  /** The delimiters around this point in the text, outermost first, and which outlast an abort. */
  readonly prompts: readonly { readonly tag: Label; readonly stays: boolean }[];
  /** Whether a handler encloses this point in the text, and whether a delimiter or a wind does. */
  readonly handled: boolean;
  readonly delimited: boolean;
  /** Whether this is in a part that no size pays for, such as the `after` of a wind. */
  readonly unpaid: boolean;
}

export const emptyScope: Scope = {
  bindings: [],
  exceptions: [],
  tags: [],
  keys: [],
  prompts: [],
  handled: false,
  delimited: false,
  unpaid: false,
};

export const delimitedBy = (scope: Scope, tag: Label, stays: boolean): Scope => ({
  ...scope,
  prompts: [...scope.prompts, { tag, stays }],
  delimited: true,
});

/** Where code runs once it has left the context up to a tag, by an abort or otherwise. */
export function upTo(scope: Scope, tag = defaultTagTerm, aborts = false): Scope {
  const at = scope.prompts.findLastIndex((prompt) => prompt.tag.term === tag);
  const removed = aborts && scope.prompts[at]?.stays === false;
  return { ...scope, prompts: scope.prompts.slice(0, removed ? at : at + 1) };
}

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
