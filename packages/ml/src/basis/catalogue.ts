// The Basis is kept as text, one piece for each structure. An entry starts in the first column:
//
//   type t = int                    a name for a built-in type constructor, with its parameters
//   con NONE : 'a option            a constructor of a built-in datatype
//   exception Fail of string
//   val hd : 'a list -> 'a          followed by an indented declaration of it, in SML
//   val not : bool -> bool = Primitive.not
//   val + : int * int -> int        alone: operators.ts expands it in place
//   from List take hd tl            the same values as another structure's
//
// A structure's entries are split on its first use, and a declaration is parsed only when linked.
import type { Discipline } from "@concord/core";
import { basisTexts } from "./text/index.ts";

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
  if (!known.has(key)) known.set(key, split(discipline, path));
  return known.get(key)!;
}

export const qualified = (path: string, name: string): string => (path ? `${path}.${name}` : name);

function split(discipline: Discipline, path: string): BasisStructure {
  const texts = basisTexts(discipline);
  const values = new Map<string, BasisValue>();
  const types = new Map<string, string>();
  for (const entry of texts[path]!.trim().split(/\n+(?=\S)/)) {
    const [keyword, name = "", , ...rest] = entry.split(/\s+/);
    const home = [path, name] as const;
    if (keyword === "type") types.set(name, rest[0] ?? name);
    else if (keyword === "from") {
      const original = smlBasis(discipline, name).values;
      for (const taken of rest[0] === "all" ? original.keys() : rest) {
        values.set(taken, original.get(taken)!);
      }
    } else if (keyword === "exception") {
      const type = rest.length > 0 ? `${rest.join(" ")} -> exn` : "exn";
      values.set(name, { status: "exception", type, home, declaration: entry });
    } else if (keyword) {
      const [, type, primitive, declaration] = valueEntry.exec(entry)!;
      const status = keyword === "con" ? "constructor" : "value";
      values.set(name, { status, type: type!, home, primitive, declaration });
    }
  }
  const inside = Object.keys(texts).filter(
    (other) => other && other.startsWith(qualified(path, "")),
  );
  const names = inside.map((other) => other.slice(qualified(path, "").length));
  return { values, types, structures: names.filter((name) => !name.includes(".")) };
}

const valueEntry = /^\w+ \S+ : (.*?)(?: = Primitive\.(\w+))?(?:\n([^]*))?$/;
