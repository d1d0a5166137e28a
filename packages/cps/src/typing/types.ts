// The types of Duba and Harper's section 3.1, and their translation in section 3.4.

/** A type of the simply typed λ-calculus. */
export type SimpleType = Base | Arrow<SimpleType>;

/** `τ ::= b | τ1 → τ2 | τ cont` */
export type SourceType =
  Base | Arrow<SourceType> | { readonly kind: "cont"; readonly of: SourceType };

/** Constants have the base types `int`, `bool`, `string`, `char` and `unit`. */
interface Base {
  readonly kind: "base";
  readonly name: string;
}

interface Arrow<Type> {
  readonly kind: "arrow";
  readonly from: Type;
  readonly to: Type;
}

const arrow = (from: SimpleType, to: SimpleType): SimpleType => ({ kind: "arrow", from, to });

/** The paper's α: a fixed but arbitrary base type. */
const answer: SimpleType = { kind: "base", name: "ans" };

/** `τ*` */
export function translateType(type: SourceType): SimpleType {
  switch (type.kind) {
    case "base":
      return type;
    case "arrow":
      return arrow(translateType(type.from), computationType(type.to));
    case "cont":
      return arrow(translateType(type.of), answer);
  }
}

/** `(τ* → α) → α`: by Lemma 3.2, the type of the transform of a term of type `τ`. */
export const computationType = (type: SourceType): SimpleType =>
  arrow(arrow(translateType(type), answer), answer);

export function showSimpleType(type: SimpleType): string {
  if (type.kind === "base") return type.name;
  const from = showSimpleType(type.from);
  return `${type.from.kind === "arrow" ? `(${from})` : from} -> ${showSimpleType(type.to)}`;
}
