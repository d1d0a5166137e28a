// SML cannot print a value whose type it does not know, so each type gets a function of its own.
import { isTupleTag, showValue, type Tag, type Term } from "@concord/core";
import {
  atom,
  call,
  data,
  leftInfix,
  Level,
  type Names,
  type Phrase,
  render,
  scalar,
} from "@concord/core/notation";
import type { Typing } from "../typing/reconstruct.ts";
import { basisDatatypes } from "../typing/signatures.ts";
import { type Constructed, Family, headOf, type Type, Untypable } from "../typing/type.ts";
import { type Datatypes, settled } from "./datatypes.ts";

export class ShowFunctions {
  /** Whether a string or a character may be shown. */
  showsText = false;
  private readonly named = new Map<string, string>();
  private readonly refs: string[] = [];
  private readonly functions: string[] = [];

  constructor(
    private readonly typing: Typing,
    private readonly datatypes: Datatypes,
    private readonly names: Names,
  ) {}

  declarations(): string[] {
    return [
      ...this.refs,
      ...this.functions.map((text, index) => `${index === 0 ? "fun" : "and"} ${text}`),
    ];
  }

  /** The name of a function that prints a value of this type as Concord does. */
  of(given: Type): string {
    const type = settled(given);
    if (type.head === "int") return "IntInf.toString";
    if (type.head === "bool") return "Bool.toString";
    const key = this.datatypes.print(type);
    if (!this.named.has(key)) {
      const name = this.names.fresh(`show${this.named.size + 1}`);
      this.named.set(key, name);
      this.functions.push(
        this.clauses(type)
          .map((clause) => `${name} ${clause}`)
          .join("\n  | "),
      );
    }
    return this.named.get(key)!;
  }

  isSame(one: Type, other: Type): boolean {
    return this.datatypes.print(one) === this.datatypes.print(other);
  }

  /** The primitive `printedForm`, at the type that it has in `term`. */
  printedForm(term: Term, operand: Phrase): Phrase {
    const type = this.typing.shown.get(term)!;
    if (settled(type).head === "string") return operand;
    return leftInfix("^", Level.infix + 6, call(this.of(type), [operand]), scalar("\n"));
  }

  private clauses(type: Constructed): string[] {
    const head = headOf(type);
    const v = this.names.fresh("v");
    if (head instanceof Family) {
      const { parameters, constructors } = this.typing.datatypes.get(head)!;
      const copies = new Map(parameters.map((parameter, index) => [parameter, type.parts[index]!]));
      const instance = (field: Type): Type => this.typing.unifier.instantiate(field, 0, copies);
      return [...constructors].map(([tag, fields]) => this.clause(tag, fields.map(instance)));
    }
    if (typeof head !== "string") return [this.clause(head, type.parts)];
    switch (head) {
      case "->":
      case "cont":
        return [`_ = "fn"`];
      case "tag":
        return [`${v} = showTag' ${v}`];
      case "key":
        return [`_ = "key"`];
      case "string":
      case "char":
        this.showsText = true;
        return [
          `${v} = "${head === "char" ? "#" : ""}\\"" ^ ${head === "char" ? "Char" : "String"}.toString ${v} ^ "\\""`,
        ];
      case "list":
        return [
          `${v} = "[" ^ String.concatWith "," (List.map ${this.of(type.parts[0]!)} ${v}) ^ "]"`,
        ];
      case "vector":
        return [`${v} = showVector' ${this.of(type.parts[0]!)} ${v}`];
      case "ref": {
        const inside = this.names.fresh(`inside${this.refs.length + 1}`);
        this.refs.push(`val ${inside} = ref []`);
        return [`${v} = showRef' ${inside} ${this.of(type.parts[0]!)} ${v}`];
      }
      case "exn":
        throw new Untypable(
          "an exception in the program's value, since its payload cannot be printed",
        );
      default:
        return basisDatatypes[head]!.map((tag) => this.clause(tag, type.parts.slice(0, tag.arity)));
    }
  }

  private clause(tag: Tag, fields: readonly Type[]): string {
    const variables = fields.map((_, index) => this.names.fresh(`v${index + 1}`));
    const pattern = render(data(tag, variables.map(atom), this.names.tag).doc, Infinity);
    const isRecord = tag.labels && !(isTupleTag(tag) && tag.arity !== 1);
    const labels = isRecord ? [...tag.labels.keys()].map((label) => `"${label}=" ^ `) : [];
    const shown = fields
      .map((field, index) => `${labels[index] ?? ""}${this.of(field)} ${variables[index]}`)
      .join(' ^ "," ^ ');
    const enclosed =
      fields.length === 0 ? '"()"' : isRecord ? `"{" ^ ${shown} ^ "}"` : `"(" ^ ${shown} ^ ")"`;
    if (tag.labels) return `${pattern} = ${enclosed}`;
    const name = showValue(tag.name);
    return fields.length === 0
      ? `${pattern} = ${name}`
      : `(${pattern}) = applied' ${name} (${fields.length === 1 ? shown : enclosed})`;
  }
}
