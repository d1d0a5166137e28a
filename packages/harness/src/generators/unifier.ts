// Unification for `hasType`, with generalisation by levels.
import type { TermType } from "./type.ts";

/** Thrown often, so it is made once. */
export const illTyped = new Error("ill-typed");

/** A type still to be found. Every other variable is rigid. */
class Unknown implements TermType {
  readonly kind = "variable";
  readonly parts = [];
  solution: TermType | undefined;

  /** The number of generalising `let`s around its binder, or `Infinity` once it is generalised. */
  constructor(public level: number) {}
}

export class Unifier {
  private level = 0;
  private readonly compared: TermType[] = [];

  fresh(): TermType {
    return new Unknown(this.level);
  }

  generic(): TermType {
    return new Unknown(Infinity);
  }

  /** Marks a type as the operand of `=`. It is then never generalised. */
  comparable(type: TermType): TermType {
    this.unify(new Unknown(0), type);
    this.compared.push(type);
    return type;
  }

  equalitiesHold(): boolean {
    const admits = (type: TermType): boolean => {
      const { kind, parts } = this.resolve(type);
      return !["arrow", "cont", "exn", "void"].includes(kind) && parts.every(admits);
    };
    return this.compared.every(admits);
  }

  resolve(type: TermType): TermType {
    while (type instanceof Unknown && type.solution) type = type.solution;
    return type;
  }

  unify(left: TermType, right: TermType): void {
    const [a, b] = [this.resolve(left), this.resolve(right)];
    if (a === b) return;
    if (a instanceof Unknown) {
      this.eachUnknown(b, (unknown) => {
        if (unknown === a) throw illTyped;
        unknown.level = Math.min(unknown.level, a.level);
      });
      a.solution = b;
    } else if (b instanceof Unknown) this.unify(b, a);
    else if (a.kind !== b.kind || a.identity !== b.identity) throw illTyped;
    else a.parts.forEach((part, index) => this.unify(part, b.parts[index]!));
  }

  generalise(infer: () => TermType): TermType {
    this.level++;
    const type = infer();
    this.level--;
    this.eachUnknown(type, (unknown) => {
      if (unknown.level > this.level) unknown.level = Infinity;
    });
    return type;
  }

  instantiate(scheme: TermType, copies = new Map<Unknown, TermType>()): TermType {
    const type = this.resolve(scheme);
    if (type instanceof Unknown && type.level === Infinity) {
      if (!copies.has(type)) copies.set(type, this.fresh());
      return copies.get(type)!;
    }
    if (type.parts.length === 0) return type;
    return { ...type, parts: type.parts.map((part) => this.instantiate(part, copies)) };
  }

  private eachUnknown(root: TermType, visit: (unknown: Unknown) => void): void {
    const type = this.resolve(root);
    if (type instanceof Unknown) visit(type);
    else for (const part of type.parts) this.eachUnknown(part, visit);
  }
}
