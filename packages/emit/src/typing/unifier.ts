import {
  type Constructed,
  Family,
  generic,
  labelsOf,
  partsOf,
  resolved,
  type Type,
  Untypable,
  type Variable,
  variableAt,
} from "./type.ts";

const deepestType = 200;

/** Works within a budget, so that printing stays linear however large the types would grow. */
export class Unifier {
  constructor(private budget: number) {}

  /** Every walk over a type calls this at each node. */
  visit(type: Type, depth: number): Type {
    if (--this.budget < 0 || depth > deepestType) throw new Untypable("types as large as these");
    return resolved(type);
  }

  unify(left: Type, right: Type, depth = 0): void {
    const [a, b] = [this.visit(left, depth), resolved(right)];
    if (a === b) return;
    if (a.kind === "variable") return this.bind(a, b, depth);
    if (b.kind === "variable") return this.bind(b, a, depth);
    if (
      a.head instanceof Family &&
      b.head instanceof Family &&
      a.parts.length + b.parts.length === 0
    ) {
      return a.head.merge(b.head);
    }
    if (a.head !== b.head) throw clash(describe(a), describe(b));
    a.parts.forEach((part, index) => this.unify(part, b.parts[index]!, depth + 1));
  }

  private bind(variable: Variable, type: Type, depth: number): void {
    this.lower(type, variable.level, variable);
    variable.link = type;
    if (variable.equality) this.requireEquality(type);
    if (type.kind === "variable") type.ordered ||= variable.ordered;
    else if (variable.ordered && !["int", "string", "char"].includes(type.head as string)) {
      throw clash(describe(type), "an operand of `<`");
    }
    for (const [label, field] of variable.fields ?? [])
      this.unify(this.field(type, label), field, depth + 1);
  }

  /** The type of a field, in a record whose other fields may not be known yet. */
  field(record: Type, label: string): Type {
    const type = resolved(record);
    if (type.kind === "variable") {
      type.fields ??= new Map();
      if (!type.fields.has(label)) type.fields.set(label, variableAt(type.level));
      return type.fields.get(label)!;
    }
    const index = labelsOf(type)?.get(label);
    if (index === undefined) throw clash(describe(type), `a record with the field ${label}`);
    return type.parts[index]!;
  }

  requireEquality(given: Type, depth = 0): void {
    const type = this.visit(given, depth);
    if (type.kind === "variable") type.equality = true;
    else if (type.head === "ref") return;
    else if (type.head instanceof Family) type.head.root.needsEquality = true;
    else if (["->", "cont", "exn"].includes(type.head as string)) {
      throw new Untypable(`equality on ${describe(type)}`);
    }
    for (const part of partsOf(type)) this.requireEquality(part, depth + 1);
  }

  /** Keeps `given` from being generalised inside `level`, and checks that `absent` is not in it. */
  lower(given: Type, level: number, absent?: Variable, depth = 0): void {
    const type = this.visit(given, depth);
    if (type === absent) throw new Untypable("a value whose type contains itself");
    if (type.kind === "variable") type.level = Math.min(type.level, level);
    for (const part of partsOf(type)) this.lower(part, level, absent, depth + 1);
  }

  /** As in SML, an overloaded operand or a partly known record stays monomorphic. */
  generalise(type: Type, level: number): void {
    const variables = this.variablesOf(type);
    for (const each of variables) if (each.ordered || each.fields) this.lower(each, level);
    for (const each of variables) if (each.level > level) each.level = generic;
  }

  variablesOf(given: Type, found = new Set<Variable>(), depth = 0): Set<Variable> {
    const type = this.visit(given, depth);
    if (type.kind === "variable") found.add(type);
    for (const part of partsOf(type)) this.variablesOf(part, found, depth + 1);
    return found;
  }

  /** Copies a type, with a new variable for each generic one that `copies` does not yet map. */
  instantiate(given: Type, level: number, copies = new Map<Type, Type>(), depth = 0): Type {
    const type = this.visit(given, depth);
    if (type.kind === "constructed") {
      return {
        ...type,
        parts: type.parts.map((part) => this.instantiate(part, level, copies, depth + 1)),
      };
    }
    if (type.level !== generic) return type;
    if (!copies.has(type)) {
      copies.set(type, { ...variableAt(level), equality: type.equality });
      type.instances.push(copies.get(type)!);
    }
    return copies.get(type)!;
  }
}

const clash = (one: string, other: string): Untypable =>
  new Untypable(`a value that is used both as ${one} and as ${other}`);

function describe({ head }: Constructed): string {
  if (head instanceof Family) return "a datatype";
  if (typeof head !== "string") return head.arity === 0 ? "unit" : `a record ${head.name}`;
  return head === "->" ? "a function" : `${/^[aeiou]/.test(head) ? "an" : "a"} ${head}`;
}
