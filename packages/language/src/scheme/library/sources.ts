import type { Features } from "../features.ts";
import { control, escapes, noEscapes } from "./control.ts";
import { derivedForms } from "./derived-forms.ts";
import { racketOnly, schemeOnly } from "./dialects.ts";
import { lists } from "./lists.ts";
import { loops } from "./loops.ts";
import { numbers } from "./numbers.ts";
import { immutablePairs, mutablePairs, pairs } from "./pairs.ts";
import { text } from "./text.ts";
import { vectors } from "./vectors.ts";

/** The names that a top-level form of the library defines, found without reading it. */
function namesIn(source: string): string[] {
  const [, keyword, name] = /^\((\S+) \(?([^\s()]+)/.exec(source)!;
  if (keyword === "define-record-type") return source.match(new RegExp(`%?${name}[^\\s()]*`, "g"))!;
  if (keyword !== "struct") return [name!];
  const fields = /\(([^()]*)\)/.exec(source)![1]!.split(" ").filter(Boolean);
  return [name!, `${name}?`, ...fields.map((field) => `${name}-${field}`)];
}

const tables = new Map<string, ReadonlyMap<string, string>>();

/** The text that defines each name. A form starts wherever a line starts with a parenthesis. */
export function definitionsFor(features: Features): ReadonlyMap<string, string> {
  const key = `${features.dialect} ${features.mutablePairs} ${features.escapes}`;
  if (!tables.has(key)) {
    const forms = [
      ...[control, derivedForms, lists, loops, numbers, pairs(), text, vectors],
      features.dialect === "racket" ? racketOnly : schemeOnly,
      features.mutablePairs ? mutablePairs : immutablePairs,
      features.escapes ? escapes : noEscapes,
    ].flatMap((source) => source.split(/^(?=\()/m).slice(1));
    tables.set(key, new Map(forms.flatMap((form) => namesIn(form).map((name) => [name, form]))));
  }
  return tables.get(key)!;
}
