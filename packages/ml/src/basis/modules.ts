// The Basis as elaboration sees it. What needs a definition is a free variable with a dotted name.
import {
  consTag,
  constructorTag,
  type Discipline,
  nilTag,
  noneTag,
  primitiveNamed,
  primitives,
  someTag,
  type Tag,
} from "@concord/core";
import type { Meaning, Module } from "../elaborate/meanings.ts";
import { type BasisValue, qualified, smlBasis } from "./catalogue.ts";
import { operatorNamed, primitiveOperator } from "./operators.ts";

const datatype = (tags: readonly Tag[]): Map<string, Meaning> =>
  new Map(tags.map((tag) => [tag.name, { kind: "constructor", tag, siblings: tags.length }]));

function constructorsOf(type: string): ReadonlyMap<string, Meaning> {
  switch (type) {
    case "list":
      return datatype([nilTag, consTag]);
    case "option":
      return datatype([noneTag, someTag]);
    case "order":
      return datatype(["LESS", "EQUAL", "GREATER"].map((name) => constructorTag(name, 0)));
    case "radix":
      return datatype(["BIN", "OCT", "DEC", "HEX"].map((name) => constructorTag(name, 0)));
    case "bool":
      return new Map([false, true].map((value) => [`${value}`, { kind: "boolean", value }]));
    case "ref":
      return new Map([["ref", { kind: "ref" }]]);
    default:
      return new Map();
  }
}

function meaningOf(value: BasisValue, discipline: Discipline): Meaning {
  const { status, type, home, primitive, declaration } = value;
  const name = qualified(...home);
  if (status === "constructor") return constructorsOf(type.split(" ").at(-1)!).get(home[1])!;
  if (status === "exception") return { kind: "exception", name, hasPayload: type !== "exn" };
  if (primitive) return primitiveOperator(primitiveNamed(primitive)!);
  return declaration ? { kind: "variable", name } : operatorNamed(home[1], discipline);
}

function lazyModule(build: () => Module): Module {
  let built: Module | undefined;
  return {
    get values() {
      return (built ??= build()).values;
    },
    get types() {
      return (built ??= build()).types;
    },
    get structures() {
      return (built ??= build()).structures;
    },
  };
}

/** The core's own operations, with no guards. Printed programs use them. */
const primitiveModule = lazyModule(() => ({
  values: new Map(Object.values(primitives).map((each) => [each.name, primitiveOperator(each)])),
  types: new Map(),
  structures: new Map(),
}));

const known = new Map<string, Module>();

export function basisModule(discipline: Discipline, path: string): Module {
  const key = `${discipline} ${path}`;
  if (!known.has(key))
    known.set(
      key,
      lazyModule(() => describe(discipline, path)),
    );
  return known.get(key)!;
}

function describe(discipline: Discipline, path: string): Module {
  const { values, types, structures } = smlBasis(discipline, path);
  const inner = structures.map(
    (name) => [name, basisModule(discipline, qualified(path, name))] as const,
  );
  return {
    values: new Map([...values].map(([name, value]) => [name, meaningOf(value, discipline)])),
    types: new Map([...types].map(([name, builtIn]) => [name, constructorsOf(builtIn)])),
    structures: new Map(path === "" ? [...inner, ["Primitive", primitiveModule]] : inner),
  };
}
