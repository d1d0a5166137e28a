// SML types for core terms.
import { type Tag, Unknown } from "@concord/core";

export type Type = Variable | Constructed;

export class Variable extends Unknown<Type> {
  equality?: boolean;
  /** An operand of `<`: an integer, a string or a character. */
  ordered?: boolean;
  /** A record of which only these fields are known so far. They are also its `parts`. */
  fields?: Map<string, Type>;
  /** What each use of a polymorphic binding has put in its place. */
  readonly instances: Type[] = [];

  override instance(level: number): Variable {
    const copy = variableAt(level);
    copy.equality = this.equality;
    this.instances.push(copy);
    return copy;
  }
}

/** The head is a type of the Basis or `->`, the tag of a record, or a datatype. */
export interface Constructed {
  readonly kind: "constructed";
  readonly head: string | Tag | Family;
  readonly parts: readonly Type[];
}

/** Constructors that must be in one datatype. Families merge as inference finds them together. */
export class Family {
  private mergedInto: Family | undefined;
  needsEquality = false;

  get root(): Family {
    let root = this.mergedInto ?? this;
    while (root.mergedInto) root = root.mergedInto;
    return root === this ? root : (this.mergedInto = root);
  }

  merge(other: Family): void {
    if (other.root === this.root) return;
    this.root.needsEquality ||= other.root.needsEquality;
    other.root.mergedInto = this.root;
  }
}

/** Why a term has no SML type, as a phrase that names what SML cannot express. */
export class Untypable extends Error {}

export const variableAt = (level: number): Variable => new Variable(level);

export const typeOf = (head: Constructed["head"], ...parts: readonly Type[]): Constructed => ({
  kind: "constructed",
  head,
  parts,
});

export const recordOf = (tag: Tag, parts: readonly Type[]): Constructed => ({
  kind: "constructed",
  head: tag,
  parts,
});

export const headOf = ({ head }: Constructed): Constructed["head"] =>
  head instanceof Family ? head.root : head;

export const labelsOf = (type: Type): Tag["labels"] =>
  type.kind === "constructed" && typeof type.head === "object" && !(type.head instanceof Family)
    ? type.head.labels
    : undefined;
