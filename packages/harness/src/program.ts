import { type BlockProgram, readBlock } from "@concord/block";
import {
  type Diagnostic,
  type Discipline,
  normaliseText,
  showSchemeValue,
  showValue,
  type Term,
  type Value,
} from "@concord/core";
import { readSml } from "@concord/ml";
import { type FunconTerm, readFuncons } from "@concord/msos";
import { readScheme } from "@concord/scheme";
import { type Either, map } from "fp-ts/lib/Either.js";

export const languages = ["sml", "scheme", "racket", "block", "funcons"] as const;

export type Language = (typeof languages)[number];

/** What a front end gives. Its language decides how values print. */
export type Program =
  | {
      readonly language: "sml" | "scheme" | "racket";
      readonly term: Term;
      readonly warnings?: readonly Diagnostic[];
    }
  | { readonly language: "block"; readonly block: BlockProgram }
  | { readonly language: "funcons"; readonly funcons: FunconTerm };

/** The first of each language's extensions is the one that Concord writes. */
export const extensions: Readonly<Record<Language, readonly [string, ...string[]]>> = {
  sml: ["sml", "ml", "sig", "fun"],
  scheme: ["scm", "ss"],
  racket: ["rkt"],
  block: ["blk"],
  funcons: ["fct"],
};

/** The language with this name or extension, in any case. */
export function languageNamed(name: string): Language | undefined {
  const key = name.toLowerCase();
  return languages.find((language) => language === key || extensions[language].includes(key));
}

export interface ReadOptions {
  /** How an SML program's continuations are typed and used. The default is `cont`. */
  readonly continuations?: Discipline;
}

export function readProgram(
  source: string,
  language: Language,
  options: ReadOptions = {},
): Either<Diagnostic, Program> {
  const text = normaliseText(source);
  switch (language) {
    case "sml":
      return map((term: Term) => ({ language, term }))(readSml(text, options));
    case "scheme":
    case "racket":
      return map((read: { term: Term; warnings: readonly Diagnostic[] }) => ({
        language,
        ...read,
      }))(readScheme(text, language));
    case "block":
      return map((block: BlockProgram) => ({ language, block }))(readBlock(text));
    case "funcons":
      return map((funcons: FunconTerm) => ({ language, funcons }))(readFuncons(text));
  }
}

/** Prints values in a language's notation. */
export const notationOf = (language: Language): ((value: Value) => string) =>
  language === "scheme" || language === "racket"
    ? (value) => showSchemeValue(value, language)
    : showValue;
