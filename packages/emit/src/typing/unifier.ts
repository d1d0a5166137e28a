// What SML adds to unification: equality, overloading, flexible records and datatypes to be found.
import { resolved, Unifier } from "@concord/core";
import {
  type Constructed,
  Family,
  labelsOf,
  type Type,
  Untypable,
  type Variable,
  variableAt,
} from "./type.ts";

const deepestType = 200;

/** Works within a budget, so that printing stays linear however large the types would grow. */
export class SmlUnifier extends Unifier<Type> {
  constructor(private budget: number) {
    super();
  }

  override visit(type: Type, depth: number): Type {
    if (--this.budget < 0 || depth > deepestType) throw new Untypable("types as large as these");
    return resolved(type);
  }

  protected override agree(a: Constructed, b: Constructed): boolean {
    if (a.head instanceof Family && b.head instanceof Family && !a.parts[0] && !b.parts[0]) {
      a.head.merge(b.head);
      return true;
    }
    return a.head === b.head;
  }

  protected override clash(a: Type, b: Type): Untypable {
    if (a.kind === "constructed" && b.kind === "constructed") return usedAs(a, describe(b));
    return new Untypable("a value whose type contains itself");
  }

  protected override bind(variable: Variable, type: Type): void {
    super.bind(variable, type);
    if (variable.equality) this.requireEquality(type);
    if (type.kind === "variable") type.ordered ||= variable.ordered;
    else if (variable.ordered && !["int", "string", "char"].includes(type.head as string)) {
      throw usedAs(type, "an operand of `<`");
    }
    for (const [label, field] of variable.fields ?? [])
      this.pending.push(this.field(type, label), field);
  }

  /** The type of a field, in a record whose other fields may not be known yet. */
  field(record: Type, label: string): Type {
    const type = resolved(record);
    if (type.kind === "variable") {
      type.fields ??= new Map();
      if (!type.fields.has(label)) {
        type.parts.push(variableAt(type.level));
        type.fields.set(label, type.parts.at(-1)!);
      }
      return type.fields.get(label)!;
    }
    const index = labelsOf(type)?.get(label);
    if (index === undefined) throw usedAs(type, `a record with the field ${label}`);
    return type.parts[index]!;
  }

  requireEquality(given: Type, depth = 0): void {
    const type = this.visit(given, depth);
    if (type.kind === "variable") type.equality = true;
    else if (type.head === "ref") return;
    else if (type.head instanceof Family) type.head.root.needsEquality = true;
    else if (["->", "cont", "exn", "tag", "key"].includes(type.head as string)) {
      throw new Untypable(`equality on ${describe(type)}`);
    }
    for (const part of type.parts) this.requireEquality(part, depth + 1);
  }

  /** As in SML, an overloaded operand or a partly known record stays monomorphic. */
  override generalise(type: Type, level: number): void {
    for (const each of this.variablesOf(type))
      if (each.ordered || each.fields) this.lower(each, level);
    super.generalise(type, level);
  }

  /** It walks the type as it would be printed, with nothing shared. */
  variablesOf(given: Type, found = new Set<Variable>(), depth = 0): Set<Variable> {
    const type = this.visit(given, depth);
    if (type.kind === "variable") found.add(type);
    for (const part of type.parts) this.variablesOf(part, found, depth + 1);
    return found;
  }
}

const usedAs = (one: Constructed, other: string): Untypable =>
  new Untypable(`a value that is used both as ${describe(one)} and as ${other}`);

function describe({ head }: Constructed): string {
  if (head instanceof Family) return "a datatype";
  if (typeof head !== "string") return head.arity === 0 ? "unit" : `a record ${head.name}`;
  return head === "->" ? "a function" : `${/^[aeiou]/.test(head) ? "an" : "a"} ${head}`;
}
