import type { Features } from "../features.ts";
import { control, escapes, noEscapes } from "./control.ts";
import { derivedForms } from "./derived-forms.ts";
import { racketOnly, schemeOnly } from "./dialects.ts";
import { exceptions, resuming, unwinding } from "./exceptions.ts";
import { lists } from "./lists.ts";
import { loops } from "./loops.ts";
import { numbers } from "./numbers.ts";
import { immutablePairs, mutablePairs, pairs } from "./pairs.ts";
import { streams } from "./streams.ts";
import { guileTables, racketTables, tables } from "./tables.ts";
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

const known = new Map<string, ReadonlyMap<string, string>>();

/** The text that defines each name. A form starts wherever a line starts with a parenthesis. */
export function definitionsFor(features: Features): ReadonlyMap<string, string> {
  const key = `${features.dialect} ${features.mutablePairs} ${features.escapes} ${features.resumes}`;
  if (!known.has(key)) {
    const forms = [
      ...[control, derivedForms, exceptions, lists, loops, numbers, pairs(), tables, text, vectors],
      ...(features.dialect === "racket"
        ? [racketOnly, racketTables, streams]
        : [schemeOnly, guileTables()]),
      features.mutablePairs ? mutablePairs : immutablePairs,
      features.escapes ? escapes : noEscapes,
      features.resumes ? resuming : unwinding,
    ].flatMap((source) => source.split(/^(?=\()/m).slice(1));
    known.set(key, new Map(forms.flatMap((form) => namesIn(form).map((name) => [name, form]))));
  }
  return known.get(key)!;
}
