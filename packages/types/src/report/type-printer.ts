import { compareLabels, isTupleTag } from "@concord/core";
import type { Environment } from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import { original } from "../solver/synonyms.ts";
import {
  builtInNames,
  type Constructed,
  levels,
  resolve,
  type Type,
  type TypeName,
  type Variable,
} from "../solver/type.ts";

/** Past either bound, the rest of a type prints as `...`. */
const most = { nodes: 2000, depth: 100 };

const precedence = { arrow: 0, tuple: 1, application: 2 };

const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(97 + (index % 26));

/** Prints types as SML/NJ does. Types that go through one printer share their variables' names. */
export class TypePrinter {
  private readonly names = new Map<Variable, string>();
  private readonly taken = new Set<string>();
  private nodes = 0;

  /**
   * With `dummies`, inference is over: a variable that is not generic is `?.X1`, and written names
   * are forgotten.
   */
  constructor(
    private readonly solver: Solver,
    private readonly environment: Environment,
    private readonly dummies?: Map<Variable, string>,
  ) {}

  /** Keeps the names of the written variables in scope from being given to others. */
  reserve(names: Iterable<string>): this {
    for (const name of names) this.taken.add(name.replace(/^'+/, ""));
    return this;
  }

  show(type: Type): string {
    this.nodes = 0;
    return this.at(precedence.arrow, type, 0);
  }

  /** `t`, `'a t` or `('a,'b) t`. */
  application(operands: readonly Type[], name: string, depth = 0): string {
    if (operands.length === 0) return name;
    if (operands.length === 1)
      return `${this.at(precedence.application, operands[0]!, depth + 1)} ${name}`;
    return `(${operands.map((each) => this.at(precedence.arrow, each, depth + 1)).join()}) ${name}`;
  }

  private at(least: number, start: Type, depth: number): string {
    if (++this.nodes > most.nodes || depth > most.depth) return "...";
    const type = resolve(start);
    const group = (own: number, text: string): string => (own < least ? `(${text})` : text);
    const part = (own: number, each: Type): string => this.at(own, each, depth + 1);
    const field = ([label, each]: [string, Type]): string =>
      `${label}:${part(precedence.arrow, each)}`;

    switch (type.kind) {
      case "variable": {
        if (!type.fields) return this.variable(type);
        const known = [...type.fields].sort(([a], [b]) => compareLabels(a, b));
        return `{${[...known.map(field), "..."].join(", ")}}`;
      }
      case "record": {
        const { tag, operands } = type;
        if (operands.length === 0) return "unit";
        if (operands.length > 1 && isTupleTag(tag)) {
          const factors = operands.map((each) => part(precedence.application, each));
          return group(precedence.tuple, factors.join(" * "));
        }
        return `{${[...tag.labels!].map(([label, at]) => field([label, operands[at]!])).join(", ")}}`;
      }
      case "constructed": {
        if (type.name !== builtInNames.arrow) return this.named(least, type, depth);
        const [from, to] = type.operands as [Type, Type];
        const text = `${part(precedence.tuple, from)} -> ${part(precedence.arrow, to)}`;
        return group(precedence.arrow, text);
      }
    }
  }

  private named(least: number, { name, operands }: Constructed, depth: number): string {
    const reachable = this.spelling(name);
    if (reachable === undefined && name.definition)
      return this.at(least, this.solver.expand(name.definition, operands), depth + 1);
    const hidden = name.stamp === 0 ? name.path.join(".") : `?.${name.path.join(".")}`;
    return this.application(operands, reachable ?? hidden, depth);
  }

  /** The shortest end of the name's path that still leads to it. */
  private spelling(type: TypeName): string | undefined {
    for (let start = type.path.length - 1; start >= 0; start--) {
      const [qualifiers, name] = [type.path.slice(start, -1), type.path.at(-1)!];
      const found = this.environment.find("type", { qualifiers, name })?.type;
      if (found === type || (found?.definition && original(this.solver, found) === type))
        return type.path.slice(start).join(".");
    }
    return undefined;
  }

  private variable(type: Variable): string {
    const { dummies, names, taken } = this;
    if (dummies && type.level !== levels.generic) {
      if (!dummies.has(type)) dummies.set(type, `?.X${dummies.size + 1}`);
      return dummies.get(type)!;
    }
    if (!dummies && type.rigid !== undefined && type.level !== levels.generic) return type.rigid;
    if (!names.has(type)) {
      let index = names.size;
      while (taken.has(letters(index))) index++;
      taken.add(letters(index));
      names.set(type, (type.equality ? "''" : "'") + letters(index));
    }
    return names.get(type)!;
  }
}
