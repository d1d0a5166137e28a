import type { Features } from "../features.ts";
import control from "./control.scm";
import derivedForms from "./derived-forms.scm";
import escapes from "./escapes.scm";
import exceptions from "./exceptions.scm";
import generators from "./generators.scm";
import guileControl from "./guile-control.scm";
import guile from "./guile.scm";
import immutablePairs from "./immutable-pairs.scm";
import lists from "./lists.scm";
import loops from "./loops.scm";
import mutablePairs from "./mutable-pairs.scm";
import numbers from "./numbers.scm";
import pairs from "./pairs.scm";
import procedures from "./procedures.scm";
import racketControl from "./racket-control.scm";
import racket from "./racket.scm";
import resuming from "./resuming.scm";
import tables from "./tables.scm";
import text from "./text.scm";
import vectors from "./vectors.scm";

/** The names that a top-level form of the library defines, found without reading it. */
function namesIn(source: string): string[] {
  const [, keyword, name] = /^\((\S+) \(?([^\s()]+)/.exec(source)!;
  if (keyword === "define-record-type") return source.match(new RegExp(`%?${name}[^\\s()]*`, "g"))!;
  if (keyword !== "struct") return [name!];
  const fields = /\(([^()]*)\)/.exec(source)![1]!.split(" ").filter(Boolean);
  return [name!, `${name}?`, ...fields.map((field) => `${name}-${field}`)];
}

const known = new Map<string, ReadonlyMap<string, string>>();

/** The last text that defines each name. A form starts wherever a line starts with a parenthesis. */
export function definitionsFor(features: Features): ReadonlyMap<string, string> {
  const key = `${features.dialect} ${features.mutablePairs} ${features.resumes}`;
  if (!known.has(key)) {
    const forms = [
      ...[control, escapes, exceptions, procedures, derivedForms, loops],
      ...[lists, numbers, pairs, tables, text, vectors],
      ...(features.dialect === "racket"
        ? [racket, racketControl, generators]
        : [guile, guileControl]),
      features.mutablePairs ? mutablePairs : immutablePairs,
      features.resumes ? resuming : "",
    ].flatMap((source) => source.split(/^(?=\()/m).filter((form) => form.startsWith("(")));
    known.set(key, new Map(forms.flatMap((form) => namesIn(form).map((name) => [name, form]))));
  }
  return known.get(key)!;
}
