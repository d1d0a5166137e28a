// Declarations as an SML top level reports them.
import { partsOfConstructor } from "../core/type-declarations.ts";
import {
  type Entry,
  Environment,
  isVariable,
  type TypeEntry,
  type ValueEntry,
} from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import { constructed, levels, type Type, type Variable, variable } from "../solver/type.ts";
import { TypePrinter } from "./type-printer.ts";

/** Structures may share their members, and so be exponentially large in print. */
const deepestShown = 3;

const indent = (line: string): string => `  ${line}`;

interface Description {
  readonly lines: readonly string[];
  /** Present for a variable. */
  readonly binding?: { readonly name: string; readonly type: string };
}

/** Like SML/NJ, one of these numbers the dummy types of one declaration. */
export class Describer {
  constructor(
    private readonly solver: Solver,
    private readonly environment: Environment,
    private readonly dummies = new Map<Variable, string>(),
    private readonly depth = 0,
  ) {}

  type(type: Type): string {
    return this.printer().show(type);
  }

  /** One text for each entry, but none for a constructor that its datatype already shows. */
  all(entries: readonly Entry[]): Description[] {
    const shown = new Set(
      entries.flatMap((entry) => (entry.kind === "type" ? entry.constructors : [])).map(nameOf),
    );
    return entries
      .filter((it) => !(it.kind === "value" && it.status === "constructor" && shown.has(it.name)))
      .map((entry) => this.describe(entry));
  }

  private printer(): TypePrinter {
    return new TypePrinter(this.solver, this.environment, this.dummies);
  }

  private describe(entry: Entry): Description {
    this.solver.visit(0);
    if (!isVariable(entry)) return { lines: this.lines(entry) };
    const binding = { name: entry.name, type: this.type(entry.type) };
    return { lines: [`val ${binding.name} : ${binding.type}`], binding };
  }

  private lines(entry: Entry): string[] {
    const { name } = entry;
    switch (entry.kind) {
      case "value":
        return entry.status === "exception"
          ? [`exception ${this.constructorOf(entry, this.printer())}`]
          : [`val ${name} : ${this.type(entry.type)}`];
      case "type":
        return [this.typeDeclaration(entry)];
      case "structure":
        return this.signature(`structure ${name} :`, entry.members);
      case "signature":
        return this.signature(`signature ${name} =`, entry.signature.members);
      case "functor": {
        const { parameterName, parameter, result } = entry;
        const { members } = parameter;
        const named = parameterName === undefined ? "" : `${parameterName} : `;
        const opening = this.signature(`functor ${name} (${named}`.trimEnd(), members);
        const visible: Entry[] =
          parameterName === undefined
            ? members.entries()
            : [{ kind: "structure", name: parameterName, members }];
        const closing = this.within(visible, 0).signature(`${opening.pop()}) :`, result.members);
        return [...opening, ...closing];
      }
    }
  }

  private within(entries: readonly Entry[], deeper: number): Describer {
    const environment = new Environment(entries, this.environment);
    return new Describer(this.solver, environment, this.dummies, this.depth + deeper);
  }

  private signature(before: string, members: Environment): string[] {
    const opening = before.endsWith("(") ? `${before}sig` : `${before} sig`;
    const entries = members.entries();
    if (entries.length === 0) return [`${opening} end`];
    if (this.depth >= deepestShown) return [`${opening} ... end`];
    const described = this.within(entries, 1).all(entries);
    return [opening, ...described.flatMap(({ lines }) => lines.map(indent)), "end"];
  }

  private typeDeclaration({ name, type, constructors }: TypeEntry): string {
    const printer = this.printer();
    if (constructors.length > 0) {
      const { result } = partsOfConstructor(constructors[0]!.type);
      const head = printer.application(result.kind === "variable" ? [] : result.operands, name);
      return `datatype ${head} = ${constructors.map((each) => this.constructorOf(each, printer)).join(" | ")}`;
    }
    const parameters = Array.from({ length: type.arity }, () => variable(levels.generic));
    const head = printer.application(parameters, name);
    const body = type.definition
      ? printer.show(this.solver.expand(type.definition, parameters))
      : printer.show(constructed(type, parameters));
    if (type.definition || body !== head) return `type ${head} = ${body}`;
    return `${type.equality === "never" ? "type" : "eqtype"} ${head}`;
  }

  private constructorOf({ name, type }: ValueEntry, printer: TypePrinter): string {
    const { payload } = partsOfConstructor(type);
    return payload ? `${name} of ${printer.show(payload)}` : name;
  }
}

const nameOf = ({ name }: Entry): string => name;
