// First-order unification in place, with levels for generalisation (Rémy), for whatever types core
// terms. The `types` package has a unifier of its own, because these checkers are what test it.

/** Two known types agree if they have the same `kind` and `identity`, and their parts unify. */
export interface Unifiable<Type> {
  readonly kind: string;
  readonly identity?: unknown;
  readonly parts: readonly Type[];
}

/** The level of an unknown that has been generalised. */
export const generic = Infinity;

/** A type still to be found. `Type` must include it. */
export class Unknown<Type> {
  readonly kind = "variable";
  /** The types that it is already known to contain. */
  readonly parts: Type[] = [];
  solution: Type | undefined = undefined;
  lastWalk = 0;

  /** `level` counts the generalising `let`s around its binder. */
  constructor(public level: number) {}

  /** What one use of a polymorphic binding puts in its place. */
  instance(level: number): Unknown<Type> {
    return new Unknown(level);
  }
}

const isUnknown = <Type>(type: Type): type is Type & Unknown<Type> => type instanceof Unknown;

export function resolved<Type>(type: Type): Type {
  if (!isUnknown(type)) return type;
  let end: Type = type;
  while (isUnknown(end) && end.solution) end = end.solution;
  for (let next; isUnknown(type) && (next = type.solution); type = next) type.solution = end;
  return end;
}

/** Thrown often, so it is made once. */
export const illTyped = new Error("ill-typed");

/** Unification uses no host stack, and passes once through what a type shares by an unknown. */
export class Unifier<Type extends Unifiable<Type>> {
  /** The equations still to solve, each as two types in a row. */
  protected readonly pending: Type[] = [];
  private readonly equated = new Map<Type, Type>();
  private walks = 0;

  /** If it throws, the unifier and its types are spoilt. */
  unify(one: Type, other: Type): void {
    const { pending } = this;
    pending.push(one, other);
    while (pending.length > 0) {
      const right = pending.pop()!;
      const left = pending.pop()!;
      const a = this.visit(left, 0);
      const b = resolved(right);
      if (a === b) continue;
      if (isUnknown(a)) this.bind(a, b);
      else if (isUnknown(b)) this.bind(b, a);
      else if (!this.agree(a, b)) throw this.clash(a, b);
      else if (a.parts.length < 2 || (a === left && b === right) || !this.metBefore(a, b)) {
        for (let at = a.parts.length - 1; at >= 0; at--) pending.push(a.parts[at]!, b.parts[at]!);
      }
    }
  }

  /** Keeps a type from being generalised inside `level`. */
  lower(type: Type, level: number): void {
    for (const each of this.unknownsOf(type)) each.level = Math.min(each.level, level);
  }

  generalise(type: Type, level: number): void {
    for (const each of this.unknownsOf(type)) if (each.level > level) each.level = generic;
  }

  /** Copies a type, with a new unknown for each generic one that `copies` does not yet map. */
  instantiate(scheme: Type, level: number, copies = new Map<Type, Type>(), depth = 0): Type {
    const type = this.visit(scheme, depth);
    if (isUnknown(type) && type.level === generic) {
      if (!copies.has(type)) copies.set(type, type.instance(level) as typeof type);
      return copies.get(type)!;
    }
    if (isUnknown(type) || type.parts.length === 0) return type;
    const parts = type.parts.map((part) => this.instantiate(part, level, copies, depth + 1));
    return { ...type, parts };
  }

  /** Every walk over a type calls this at each node. `depth` counts its frames on the stack. */
  visit(type: Type, _depth: number): Type {
    return resolved(type);
  }

  protected agree(a: Type, b: Type): boolean {
    return a.kind === b.kind && a.identity === b.identity;
  }

  /** What to throw when two known types disagree, or when `a` is an unknown that occurs in `b`. */
  protected clash(_a: Type, _b: Type): Error {
    return illTyped;
  }

  protected bind(unknown: Type & Unknown<Type>, type: Type): void {
    for (const each of this.unknownsOf(type)) {
      if (each === unknown) throw this.clash(unknown, type);
      each.level = Math.min(each.level, unknown.level);
    }
    unknown.solution = type;
  }

  /** Two types that branch, and that unknowns stand for, may meet exponentially often. */
  private metBefore(a: Type, b: Type): boolean {
    const met = this.equated.get(a) === b;
    this.equated.set(a, b);
    return met;
  }

  private unknownsOf(root: Type): (Type & Unknown<Type>)[] {
    if (root.parts.length === 0 && !isUnknown(root)) return [];
    const walk = ++this.walks;
    const found = [];
    const unseen = [root];
    for (let next = unseen.pop(); next; next = unseen.pop()) {
      if (isUnknown(next)) {
        if (next.lastWalk === walk) continue;
        next.lastWalk = walk;
      }
      const type = this.visit(next, 0);
      if (isUnknown(type)) found.push(type);
      for (const part of type.parts) unseen.push(part);
    }
    return found;
  }
}
