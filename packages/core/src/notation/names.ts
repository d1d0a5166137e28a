// Chooses SML identifiers. Binders with one name get one identifier, so shadowing stays as it was.
// Constructors choose first, because their names show in a program's value.
import { noneTag, someTag, type Tag } from "../value/tag.ts";
import {
  alphanumeric,
  isSmlConstructor,
  isSmlVariable,
  isSymbolicConstructor,
} from "./identifiers.ts";
import { NameSupply } from "./name-supply.ts";
import type { Binder } from "./resolve-names.ts";
import type { ExceptionDeclaration } from "./shapes.ts";

export interface Names {
  readonly variable: (key: string) => string;
  /** A name that nothing in the term has. The same `wanted` gives the same name. */
  readonly fresh: (wanted: string) => string;
  /** The declaration, if this variable prints as an exception constructor. */
  readonly exception: (key: string) => ExceptionDeclaration | undefined;
  readonly uses: (key: string) => number;
  readonly tag: (tag: Tag) => string;
}

const isTypeText = (text: string): boolean =>
  /^[\w\s'*(){},:.>-]*$/.test(text) && !/\(\*|\*\)/.test(text);

export function chooseNames(
  binders: ReadonlyMap<string, Binder>,
  tags: ReadonlySet<Tag>,
  isReserved = (_name: string) => false,
): Names {
  const supply = new NameSupply((name) => !isSmlVariable(name) || isReserved(name));
  const tagKey = (tag: Tag): string => `#${tag.arity} ${tag.name}`;

  function exception(key: string): ExceptionDeclaration | undefined {
    const { name, exception: declared } = binders.get(key)!;
    const spellable = declared && name !== "_" && isSmlConstructor(declared.label);
    return spellable && isTypeText(declared.payloadType) ? declared : undefined;
  }

  function nameKey(key: string): string {
    const { name } = binders.get(key)!;
    return `${exception(key)?.label ?? ""} ${name}`;
  }

  const claimed = new Set<string>();
  function prefer(key: string, name: string): void {
    if (claimed.has(key) || supply.isTaken(name) || isReserved(name)) return;
    claimed.add(key);
    supply.claim(key, name);
  }

  for (const [key, { name, free }] of binders) if (free) prefer(nameKey(key), name);
  for (const tag of [noneTag, someTag]) prefer(tagKey(tag), tag.name);
  for (const tag of tags) if (isSmlConstructor(tag.name)) prefer(tagKey(tag), tag.name);
  // The space keeps a final `*` from closing a comment.
  for (const tag of tags)
    if (isSymbolicConstructor(tag.name))
      prefer(tagKey(tag), `op ${tag.name}${tag.name.endsWith("*") && tag.arity === 0 ? " " : ""}`);
  for (const key of binders.keys()) if (exception(key)) prefer(nameKey(key), exception(key)!.label);
  for (const [key, { name }] of binders) if (isSmlVariable(name)) prefer(nameKey(key), name);

  return {
    exception,
    fresh: (wanted) => supply.name(`#fresh ${wanted}`, wanted),
    uses: (key) => binders.get(key)!.uses,
    tag: (tag) => supply.name(tagKey(tag), alphanumeric(tag.name, "C")),
    variable(key) {
      const { name, free } = binders.get(key)!;
      if (name === "_" && !free) return name;
      return supply.name(nameKey(key), exception(key)?.label ?? alphanumeric(name, "x"));
    },
  };
}
