// Types as a graph that unification updates in place. Generalisation is by levels (Rémy): a
// variable's level is the depth of the outermost `val` whose environment can see it.
import { type Span, type Tag, tupleTag } from "@concord/core";

export type Type = Variable | Constructed | RecordType;

/** A type with no variable in it is `ground`. A scheme's bound variables are `generic`. */
export const levels = { ground: 0, top: 1, generic: 2 ** 29 } as const;

export interface Variable {
  readonly kind: "variable";
  level: number;
  link: Type | undefined;
  /** The phrase that made the link. */
  cause: Span | undefined;
  /** The name of a variable that was written down. It unifies with no other type. */
  readonly rigid: string | undefined;
  equality: boolean;
  /** The operand type of `<`, until it is known to be int, string or char. */
  ordered: boolean;
  /** For a flexible record, the fields that are known so far. */
  fields: ReadonlyMap<string, Type> | undefined;
}

interface Compound {
  readonly operands: readonly Type[];
  /** No variable inside has a higher level, so most passes can skip most of a type. */
  level: number;
  /** The last pass that visited it. Sharing can make a small graph a huge tree. */
  visited: number;
}

export interface Constructed extends Compound {
  readonly kind: "constructed";
  readonly name: TypeName;
}

export interface RecordType extends Compound {
  readonly kind: "record";
  readonly tag: Tag;
}

/** A type constructor. Two are the same only if they are the same object. */
export interface TypeName {
  /** The structures around its declaration, then its own name. */
  readonly path: readonly string[];
  readonly arity: number;
  /** Its place in the order of declaration. Built-in names have 0. */
  readonly stamp: number;
  equality: "never" | "if operands do" | "always";
  /** What it stands for, if it is an abbreviation. */
  definition: TypeFunction | undefined;
}

export interface TypeFunction {
  readonly parameters: readonly Variable[];
  readonly body: Type;
  /** Whether the body ignores a parameter, so that equal types may have unequal operands. */
  readonly phantom: boolean;
}

export const variable = (level: number, equality = false, rigid?: string): Variable => ({
  kind: "variable",
  level,
  link: undefined,
  cause: undefined,
  rigid,
  equality,
  ordered: false,
  fields: undefined,
});

/** The last variable in a chain of links, which knows the chain's cause. */
export function representative(start: Variable): Variable {
  let last = start;
  while (last.link?.kind === "variable") last = last.link;
  for (let each = start; each !== last;) {
    const next = each.link as Variable;
    each.link = last;
    each = next;
  }
  return last;
}

export function resolve(type: Type): Type {
  if (type.kind !== "variable") return type;
  const last = representative(type);
  return last.link ?? last;
}

const highestLevel = (types: readonly Type[]): number =>
  types.reduce<number>((level, type) => Math.max(level, resolve(type).level), levels.ground);

export const constructed = (name: TypeName, operands: readonly Type[] = []): Constructed => ({
  kind: "constructed",
  operands,
  level: highestLevel(operands),
  visited: 0,
  name,
});

export const record = (tag: Tag, operands: readonly Type[]): RecordType => ({
  kind: "record",
  operands,
  level: highestLevel(operands),
  visited: 0,
  tag,
});

export const tuple = (operands: readonly Type[]): Type =>
  record(tupleTag(operands.length), operands);

const builtIn = (name: string, arity: number, equality: TypeName["equality"]): TypeName => ({
  path: name.split("."),
  arity,
  stamp: 0,
  equality,
  definition: undefined,
});

export const builtInNames = {
  arrow: builtIn("->", 2, "never"),
  int: builtIn("int", 0, "always"),
  bool: builtIn("bool", 0, "always"),
  string: builtIn("string", 0, "always"),
  char: builtIn("char", 0, "always"),
  exn: builtIn("exn", 0, "never"),
  void: builtIn("void", 0, "never"),
  list: builtIn("list", 1, "if operands do"),
  ref: builtIn("ref", 1, "always"),
  cont: builtIn("cont", 1, "never"),
  tag: builtIn("tag", 1, "never"),
  key: builtIn("key", 1, "never"),
  parameter: builtIn("parameter", 1, "never"),
  option: builtIn("option", 1, "if operands do"),
  order: builtIn("order", 0, "always"),
  vector: builtIn("vector", 1, "if operands do"),
  array: builtIn("array", 1, "always"),
  radix: builtIn("StringCvt.radix", 0, "always"),
  queue: builtIn("Queue.queue", 1, "never"),
  outstream: builtIn("TextIO.outstream", 0, "never"),
  mlton_cont: builtIn("MLton.Cont.t", 1, "never"),
} as const;

export const int = constructed(builtInNames.int);
export const bool = constructed(builtInNames.bool);
export const string = constructed(builtInNames.string);
export const char = constructed(builtInNames.char);
export const exn = constructed(builtInNames.exn);
export const unit = tuple([]);

export const arrow = (from: Type, to: Type): Type => constructed(builtInNames.arrow, [from, to]);
export const list = (element: Type): Type => constructed(builtInNames.list, [element]);

/** The operands of `type`, if it is an application of `name`. */
export const operandsOf = (type: Type, name: TypeName): readonly Type[] | undefined =>
  type.kind === "constructed" && type.name === name ? type.operands : undefined;
