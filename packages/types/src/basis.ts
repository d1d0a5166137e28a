// The initial environment. The SML front end lists the Basis with its types as text, and each type
// is parsed only when a program uses it.
import { type Discipline } from "@concord/core";
import { type BasisValue, parseSmlType, smlBasis } from "@concord/ml";
import { isLeft } from "fp-ts/lib/Either.js";
import { answerPlaceholder, continuationType } from "./core/continuations.ts";
import { quantify, typeOf, unguardedVariables } from "./core/written-types.ts";
import { type Entry, Environment, type TypeEntry, type ValueEntry } from "./environment.ts";
import { Solver } from "./solver/solver.ts";
import {
  builtInNames,
  levels,
  type Type,
  type TypeName,
  unit,
  type Variable,
  variable,
} from "./solver/type.ts";

/** The type says whether a value touches the default tag, and how: a delimiter gives an answer. */
function controlRole({ type, home }: BasisValue): ValueEntry["control"] {
  if (home.join(".") === "SMLofNJ.Cont.callcc") return "callcc";
  if (!/\banswer\b/.test(type)) return undefined;
  return type === "answer tag" ? "tag" : type.endsWith("answer") ? "delimiter" : "capture";
}

function abbreviation(name: string, parameters: Variable[], body: Type): TypeName {
  const definition = { parameters, body, phantom: false };
  return { path: [name], arity: parameters.length, stamp: 0, equality: "never", definition };
}

const typeEntry = (name: string, type: TypeName): TypeEntry => ({
  kind: "type",
  name,
  type,
  constructors: [],
});

class Basis {
  readonly topLevel: Environment;
  /** The names in which the Basis's types are written. */
  private readonly builtIns: Environment;

  constructor(private readonly discipline: Discipline) {
    const accepted = variable(levels.generic);
    const names: Record<string, TypeName> = {
      ...builtInNames,
      unit: abbreviation("unit", [], unit),
    };
    if (discipline === "void")
      names.cont = abbreviation("cont", [accepted], continuationType(discipline, accepted));
    this.builtIns = new Environment(
      Object.entries(names).map(([name, type]) => typeEntry(name, type)),
    );
    this.topLevel = this.structure("");
    if (discipline === "void") this.topLevel.add([typeEntry("cont", names.cont!)]);
  }

  private structure(path: string): Environment {
    const { values, types, structures } = smlBasis(this.discipline, path);
    return new Environment([
      ...[...types].map(([name, builtIn]) => this.type(path, name, builtIn)),
      ...[...values.keys()].map((name) => this.value(path, name)),
      ...structures.map((name): Entry => {
        const members = once(() => this.structure(path ? `${path}.${name}` : name));
        return {
          kind: "structure",
          name,
          get members() {
            return members();
          },
        };
      }),
    ]);
  }

  private type(path: string, name: string, builtIn: string): TypeEntry {
    const constructors = [...smlBasis(this.discipline, path).values]
      .filter(
        ([, { status, type }]) => status === "constructor" && ` ${type}`.endsWith(` ${builtIn}`),
      )
      .map(([constructor]) => this.value(path, constructor));
    return { ...this.builtIns.find("type", { name: builtIn })!, name, constructors };
  }

  private value(path: string, name: string): ValueEntry {
    const value = smlBasis(this.discipline, path).values.get(name)!;
    const { status, type } = value;
    const scheme = once(() => this.scheme(type));
    return {
      kind: "value",
      name,
      status: status === "value" ? "variable" : status,
      control: controlRole(value),
      get type() {
        return scheme();
      },
    };
  }

  private scheme(text: string): Type {
    const written = parseSmlType(text.replaceAll(/\banswer\b/g, "'answer"));
    if (isLeft(written)) throw new Error(`the Basis has a malformed type: ${text}`);
    const typeVariables = quantify(unguardedVariables(written.right));
    typeVariables.set("'answer", answerPlaceholder);
    typeVariables.set("'ordered", { ...variable(levels.generic), ordered: true });
    const solver = new Solver(Infinity);
    return typeOf({ solver, environment: this.builtIns, typeVariables }, written.right);
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const built: Partial<Record<Discipline, Environment>> = {};

/** Inference never updates it: its schemes are only copied. */
export const basis = (discipline: Discipline): Environment =>
  (built[discipline] ??= new Basis(discipline).topLevel);
