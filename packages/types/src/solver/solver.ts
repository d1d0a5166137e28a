// The state of one inference, and the two halves of let-polymorphism.
import { limits, refuse, type Span } from "@concord/core";
import {
  constructed,
  levels,
  record,
  resolve,
  type Type,
  type TypeFunction,
  type TypeName,
  type Variable,
  variable,
} from "./type.ts";

/** An overloaded operator or a flexible record, whose type a later use may yet decide. */
export interface Undecided {
  readonly type: Variable;
  readonly span: Span;
}

export class Solver {
  level: number = levels.top;
  /** The phrase being checked, which is blamed if a type grows too large. */
  at: Span = { start: 0, end: 0 };
  /** The stamp of the latest type name. */
  stamp = 0;
  /** Numbers the passes that mark the nodes they visit. */
  pass = 0;
  readonly undecided: Undecided[] = [];
  /** The variables that will never be generalised. Later declarations may still decide them. */
  weak: Variable[] = [];

  /** A few lines can have a type of doubly exponential size, so `budget` bounds the work. */
  constructor(private budget: number) {}

  /** Every pass over a type calls this at each node. */
  visit(depth: number): void {
    if (depth > limits.nesting)
      refuse(this.at, `a type may be nested at most ${limits.nesting} deep`);
    if (--this.budget < 0) refuse(this.at, "the types here are too large to check");
  }

  fresh(): Variable {
    return variable(this.level);
  }

  newName(path: readonly string[], arity: number, equality: TypeName["equality"]): TypeName {
    return { path, arity, stamp: ++this.stamp, equality, definition: undefined };
  }

  /** Makes generic each variable that only the `val` just left can see. */
  generalise(type: Type): void {
    this.relevel(type, levels.generic, 0);
  }

  /** Keeps the same variables from being generalised, here or by a later `val` at this level. */
  weaken(type: Type): void {
    this.relevel(type, this.level, 0);
  }

  private relevel(start: Type, target: number, depth: number): number {
    const type = resolve(start);
    if (type.level <= this.level || type.level === levels.generic) return type.level;
    this.visit(depth);
    if (type.kind === "variable") {
      type.level = target;
      if (target === levels.top) this.weak.push(type);
      for (const field of type.fields?.values() ?? []) this.relevel(field, target, depth + 1);
      return target;
    }
    let level: number = levels.ground;
    for (const operand of type.operands)
      level = Math.max(level, this.relevel(operand, target, depth + 1));
    return (type.level = level);
  }

  /** A copy with a fresh variable for each generic one, unless `copies` already has its copy. */
  instantiate(scheme: Type, copies?: Map<Type, Type>): Type {
    if (resolve(scheme).level !== levels.generic) return scheme;
    return this.copy(scheme, copies ?? new Map<Type, Type>(), 0, ({ equality, ordered }) => {
      if (!ordered) return variable(this.level, equality);
      // Overloading is never polymorphic: one use decides for all.
      const type = { ...variable(levels.top), ordered };
      this.undecided.push({ type, span: this.at });
      return type;
    });
  }

  /** A copy that only an equally general scheme can match. */
  skolemise(scheme: Type): Type {
    return this.copy(scheme, new Map(), 0, ({ equality, rigid }) =>
      variable(this.level, equality, rigid ?? "'a"),
    );
  }

  /** Copies with fresh unknowns, on which a unification can be tried without harm. */
  copyAll(types: readonly Type[]): Type[] {
    const copies = new Map<Type, Type>();
    const replace = ({ equality }: Variable): Type => variable(this.level, equality);
    return types.map((type) => this.copy(type, copies, 0, replace, levels.top));
  }

  private copy(
    start: Type,
    copies: Map<Type, Type>,
    depth: number,
    replace: (original: Variable) => Type,
    lowest: number = levels.generic,
  ): Type {
    const type = resolve(start);
    if (type.level < lowest) return start;
    const known = copies.get(type);
    if (known) return known;
    this.visit(depth);
    let made: Type;
    if (type.kind === "variable") made = replace(type);
    else {
      const operands = type.operands.map((each) =>
        this.copy(each, copies, depth + 1, replace, lowest),
      );
      made = type.kind === "record" ? record(type.tag, operands) : constructed(type.name, operands);
    }
    copies.set(type, made);
    return made;
  }

  expand({ parameters, body }: TypeFunction, operands: readonly Type[]): Type {
    this.visit(0);
    return this.instantiate(body, new Map(parameters.map((each, at) => [each, operands[at]!])));
  }

  /** The type with no link or abbreviation at its root. */
  head(start: Type): Type {
    let type = resolve(start);
    while (type.kind === "constructed" && type.name.definition)
      type = resolve(this.expand(type.name.definition, type.operands));
    return type;
  }
}
