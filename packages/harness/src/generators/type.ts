import { isTupleTag, type Tag, tupleTag } from "@concord/core";

/** The type of a generated term. */
export interface TermType {
  readonly kind: BaseKind | AppliedKind | "variable" | "arrow" | "record";
  /** An arrow's parameter and result, a record's fields, or a type constructor's argument. */
  readonly parts: readonly TermType[];
  /** What tells two variables apart, or two records. */
  readonly identity?: string | Tag;
}

type BaseKind = "int" | "bool" | "string" | "char" | "exn" | "void";
type AppliedKind = "list" | "option" | "ref" | "cont" | "tag" | "key";

const base = (kind: BaseKind): TermType => ({ kind, parts: [], identity: undefined });
const applied =
  (kind: AppliedKind) =>
  (argument: TermType): TermType => ({ kind, parts: [argument], identity: undefined });
const record = (tag: Tag, parts: readonly TermType[]): TermType => ({
  kind: "record",
  parts,
  identity: tag,
});

export const termTypes = {
  int: base("int"),
  bool: base("bool"),
  string: base("string"),
  char: base("char"),
  exn: base("exn"),
  void: base("void"),
  unit: record(tupleTag(0), []),
  list: applied("list"),
  option: applied("option"),
  ref: applied("ref"),
  cont: applied("cont"),
  tag: applied("tag"),
  key: applied("key"),
  record,
  tuple: (...fields: TermType[]): TermType => record(tupleTag(fields.length), fields),
  arrow: (parameter: TermType, result: TermType): TermType => ({
    kind: "arrow",
    parts: [parameter, result],
    identity: undefined,
  }),
  variable: (name: string): TermType => ({ kind: "variable", parts: [], identity: name }),
};

export const sameType = (a: TermType, b: TermType): boolean =>
  a === b ||
  (a.kind === b.kind &&
    a.identity === b.identity &&
    a.parts.every((part, index) => sameType(part, b.parts[index]!)));

export const somePart = (type: TermType, test: (part: TermType) => boolean): boolean =>
  test(type) || type.parts.some((part) => somePart(part, test));

export const substituteType = (type: TermType, variable: TermType, by: TermType): TermType =>
  type === variable
    ? by
    : type.parts.length === 0
      ? type
      : { ...type, parts: type.parts.map((part) => substituteType(part, variable, by)) };

/** In SML's notation. */
export const showTermType = (type: TermType): string => showAbove(0, type);

/** An arrow has precedence 0, a tuple 1, and everything else 2. */
function showAbove(least: number, { kind, parts, identity }: TermType): string {
  const at = (precedence: number, text: string): string =>
    precedence < least ? `(${text})` : text;
  if (kind === "arrow") return at(0, `${showAbove(1, parts[0]!)} -> ${showAbove(0, parts[1]!)}`);
  if (typeof identity === "string") return `'${identity}`;
  if (identity === undefined) return [...parts.map((part) => showAbove(2, part)), kind].join(" ");
  if (parts.length === 0) return "unit";
  if (isTupleTag(identity)) return at(1, parts.map((part) => showAbove(2, part)).join(" * "));
  const labels = [...identity.labels!.keys()];
  return `{${parts.map((part, index) => `${labels[index]}:${showAbove(0, part)}`).join(", ")}}`;
}
