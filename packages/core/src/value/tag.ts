import { Data, type Value } from "./value.ts";

/** The shape of a `Data`. Tags are interned, so they are compared with `===`. */
export interface Tag {
  readonly kind: "tag";
  readonly name: string;
  readonly arity: number;
  /** For a tuple or record, the index of each label's field. */
  readonly labels: ReadonlyMap<string, number> | undefined;
}

const interned = new Map<string, Tag>();

function intern(name: string, arity: number, labels?: readonly string[]): Tag {
  const key = `${labels ? "record" : arity} ${name}`;
  let tag = interned.get(key);
  if (tag === undefined) {
    const indices = labels && new Map(labels.map((label, index) => [label, index]));
    interned.set(key, (tag = { kind: "tag", name, arity, labels: indices }));
  }
  return tag;
}

/** An SML constructor has no field or one, except that `::` has two. */
export const constructorTag = (name: string, arity: number): Tag => intern(name, arity);

/** The fields of a record stand in label order: numerals by size, then names. */
export function recordTag(labels: readonly string[]): Tag {
  const sorted = labels.toSorted(compareLabels);
  return intern(`{${sorted.join()}}`, sorted.length, sorted);
}

const tupleTags: Tag[] = [];

/** As in SML, a tuple is the record whose labels are 1 to n. */
export const tupleTag = (arity: number): Tag =>
  (tupleTags[arity] ??= recordTag(Array.from({ length: arity }, (_, index) => `${index + 1}`)));

export const isTupleTag = (tag: Tag): boolean =>
  tag.labels !== undefined && tag === tupleTag(tag.arity);

export function compareLabels(left: string, right: string): number {
  const rank = (label: string): number => (/^\d+$/.test(label) ? Number(label) : Infinity);
  if (rank(left) !== rank(right)) return rank(left) - rank(right);
  return left < right ? -1 : Number(left > right);
}

export const nilTag = constructorTag("nil", 0);
export const consTag = constructorTag("::", 2);
export const noneTag = constructorTag("NONE", 0);
export const someTag = constructorTag("SOME", 1);

/** Fields: the declared name, the payload's type as written or `""`, and a ref that makes it unique. */
export const exceptionNameTag = constructorTag("exception name", 3);
/** Fields: an exception name, and the payload or unit. */
export const exceptionTag = constructorTag("exception", 2);

export const unit = new Data(tupleTag(0), []);
export const nil = new Data(nilTag, []);

/** The fields of `value`, if it has this tag. */
export const fieldsOf = (value: Value, tag: Tag): readonly Value[] | undefined =>
  value instanceof Data && value.tag === tag ? value.fields : undefined;
