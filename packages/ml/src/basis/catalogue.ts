// The Basis is the SML in text/. A structure is indexed on its first use, and a declaration is parsed
// only when linked, so their order does not matter. A comment that opens with `(*:` is read too.
//
//   type status = int                         types and datatypes name built-in ones
//   val not : bool -> bool = Primitive.not    one of the core's primitives
//   val ! : 'a ref -> 'a = Operator.!         operators.ts expands it in place
//   (*: 'a list -> 'a *)                      the type of each `fun`, up to the next such comment
//   (*: from List take hd tl *)               an `open` of only these values
//   (*: include Traversals of array *)        the functor's body, with `array` for `sequence`
import type { Discipline } from "@concord/core";
import { entriesOf } from "./entries.ts";

export interface BasisValue {
  readonly status: "value" | "constructor" | "exception";
  /** SML text that names only built-in types. `'ordered` is `int`, `string` or `char`. */
  readonly type: string;
  /** The structure and name under which it is defined. */
  readonly home: readonly [path: string, name: string];
  readonly primitive?: string | undefined;
  readonly declaration?: string | undefined;
}

export interface BasisStructure {
  readonly values: ReadonlyMap<string, BasisValue>;
  /** For each of its type names, the built-in type constructor that it is. */
  readonly types: ReadonlyMap<string, string>;
  /** The names of its substructures. */
  readonly structures: readonly string[];
}

const known = new Map<string, BasisStructure>();

/** The structure with this dotted path. The top level's path is `""`. */
export function smlBasis(discipline: Discipline, path: string): BasisStructure {
  const key = `${discipline} ${path}`;
  if (!known.has(key)) known.set(key, describe(discipline, path));
  return known.get(key)!;
}

export const qualified = (path: string, name: string): string => (path ? `${path}.${name}` : name);

function describe(discipline: Discipline, path: string): BasisStructure {
  const values = new Map<string, BasisValue>();
  const types = new Map<string, string>();
  const structures: string[] = [];
  const add = (name: string, value: Omit<BasisValue, "home">): unknown =>
    values.set(name, { ...value, home: [path, name] });
  function take(from: string, names?: readonly string[]): void {
    const original = smlBasis(discipline, from).values;
    for (const name of names ?? original.keys()) values.set(name, original.get(name)!);
  }

  let functionType = "";
  for (const entry of entriesOf(discipline, path)) {
    const [, keyword, name = "", rest = ""] = /^(\S+) (?:op |'a )?(\S+) ?(.*)/.exec(entry)!;
    if (keyword === "structure") structures.push(name);
    else if (keyword === "open") take(name);
    else if (keyword === "(*:" && name === "from") {
      const [from, , ...names] = rest.split(" ").slice(0, -1);
      take(from!, names);
    } else if (keyword === "(*:") functionType = entry.slice("(*: ".length, -" *)".length);
    else if (keyword === "fun")
      add(name, { status: "value", type: functionType, declaration: entry });
    else if (keyword === "val") add(name, valueOf(entry));
    else if (keyword === "exception") {
      const type = rest ? `${rest.slice("of ".length)} -> exn` : "exn";
      add(name, { status: "exception", type, declaration: entry });
    } else if (keyword === "type") types.set(name, rest.split(" ").at(-1)!);
    else if (keyword === "datatype") {
      types.set(name, name);
      for (const [tag, type] of constructorsOf(entry)) add(tag, { status: "constructor", type });
    }
  }
  return { values, types, structures };
}

function valueOf(declaration: string): Omit<BasisValue, "home"> {
  const [, type = "", bound = ""] = / : (.*?) = (.*)/.exec(declaration)!;
  const primitive = /^Primitive\.(\w+)$/.exec(bound)?.[1];
  const isBuiltIn = primitive !== undefined || bound.startsWith("Operator.");
  return { status: "value", type, primitive, declaration: isBuiltIn ? undefined : declaration };
}

function constructorsOf(datatype: string): [name: string, type: string][] {
  const [result, alternatives] = datatype.slice("datatype ".length).split(" = ");
  return alternatives!.split(" | ").map((alternative) => {
    const [name, argument] = alternative.replace("op ", "").split(" of ");
    return [name!, argument ? `${argument} -> ${result}` : result!];
  });
}
