// Core terms have constructors but no datatypes. These are the declarations that SML needs.
import { type Case, generic, isTupleTag, recordTag, resolved, type Tag } from "@concord/core";
import { type Doc, group, lineOr, type Names, nest, separated } from "@concord/core/notation";
import type { Datatype } from "../typing/reconstruct.ts";
import { basisConstructor, basisDatatypes } from "../typing/signatures.ts";
import {
  type Constructed,
  Family,
  headOf,
  recordOf,
  type Type,
  typeOf,
  variableAt,
} from "../typing/type.ts";

/** For a term with no type: one datatype, with a parameter for every field. */
export function looseDatatypes(tags: Iterable<Tag>): Map<Family, Datatype> {
  const own = [...tags].filter((tag) => tag.labels === undefined && !basisConstructor(tag, 0));
  const constructors = new Map(
    own.map((tag) => [tag, Array.from({ length: tag.arity }, () => variableAt(generic))]),
  );
  const parameters = [...constructors.values()].flat();
  return new Map(own.length > 0 ? [[new Family(), { parameters, constructors }]] : []);
}

/** What SML would take a type to be if nothing more were learned about it. */
export function settled(given: Type): Constructed {
  const type = resolved(given);
  if (type.kind === "constructed") return type;
  if (type.ordered) return typeOf("int");
  const tag = recordTag([...(type.fields?.keys() ?? [])]);
  return recordOf(
    tag,
    [...tag.labels!.keys()].map((label) => type.fields!.get(label)!),
  );
}

export class Datatypes {
  private readonly typeNames = new Map<Family, string>();
  private readonly siblings = new Map<Tag, readonly Tag[]>();

  constructor(
    private readonly all: ReadonlyMap<Family, Datatype>,
    private readonly names: Names,
    /** How to write `int`. */
    private readonly integer = "int",
  ) {
    for (const family of all.keys())
      this.typeNames.set(family, all.size === 1 ? "t" : `t${this.typeNames.size + 1}`);
    const own = [...all.values()].map(({ constructors }) => [...constructors.keys()]);
    for (const tags of [...Object.values(basisDatatypes), ...own])
      for (const tag of tags) this.siblings.set(tag, tags);
  }

  /** Whether the arms of a `case` have every constructor of their datatype. */
  covers({ arms }: Case): boolean {
    const covered = new Set(arms.map(({ tag }) => tag));
    return (
      arms.length > 0 && (this.siblings.get(arms[0]!.tag) ?? []).every((tag) => covered.has(tag))
    );
  }

  declarations(): Doc[] {
    return [...this.all].map(([family, { parameters, constructors }], index) => {
      const variables = new Map(
        parameters.map((each, at) => [
          each,
          at < 26 ? `'${String.fromCharCode(97 + at)}` : `'a${at}`,
        ]),
      );
      const alternatives = [...constructors].map(([tag, fields]) => {
        const types = fields.map((field) =>
          this.print(field, fields.length > 1 ? 2 : 0, variables),
        );
        return `${this.names.tag(tag)}${types.length > 0 ? ` of ${types.join(" * ")}` : ""}`;
      });
      const head = `${index === 0 ? "datatype" : "and"} ${applied([...variables.values()], this.typeNames.get(family)!)} =`;
      return group(head, nest(lineOr(" ", "  "), separated(alternatives, lineOr(" | ", "| "))));
    });
  }

  /** `context` is 1 left of an arrow, and 2 in a product or before a type constructor. */
  print(given: Type, context = 0, variables: ReadonlyMap<Type, string> = new Map()): string {
    const variable = variables.get(resolved(given));
    if (variable) return variable;
    const type = settled(given);
    const head = headOf(type);
    const part = (level: number) => (each: Type) => this.print(each, level, variables);
    const within = (level: number, text: string): string => (context > level ? `(${text})` : text);
    if (head === "->") return within(0, `${part(1)(type.parts[0]!)} -> ${part(0)(type.parts[1]!)}`);
    if (head instanceof Family) return applied(type.parts.map(part(2)), this.typeNames.get(head)!);
    if (typeof head === "string")
      return applied(type.parts.map(part(2)), head === "int" ? this.integer : head);
    if (head.arity === 0) return "unit";
    if (isTupleTag(head) && head.arity > 1) return within(1, type.parts.map(part(2)).join(" * "));
    return `{${[...head.labels!].map(([label, index]) => `${label} : ${part(0)(type.parts[index]!)}`).join(", ")}}`;
  }
}

const applied = (operands: readonly string[], name: string): string =>
  operands.length > 1 ? `(${operands.join(", ")}) ${name}` : [...operands, name].join(" ");
