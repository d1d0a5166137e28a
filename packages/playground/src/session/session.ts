import type { Discipline } from "@concord/core";
import type { Language } from "@concord/harness";

/** A program, and how to read it. */
export interface Subject {
  readonly text: string;
  readonly language: Language;
  readonly continuations: Discipline;
}

/** All that a link restores. */
export interface Session extends Subject {
  readonly valueRestriction: boolean;
  /** Engines that run beside the five. */
  readonly variants: readonly string[];
  /** The whole rule file of `editedEngine`, or null while the rules are not edited. */
  readonly rules: string | null;
}

export const editedEngine = "msos-edited";

export const languageNames: Readonly<Record<Language, string>> = {
  sml: "Standard ML",
  scheme: "Scheme",
  racket: "Racket",
  block: "Block language",
  funcons: "Funcons",
};

export const disciplineNames: Readonly<Record<Discipline, string>> = {
  cont: "cont: a primitive type",
  void: "void: functions to void",
  poly: "poly: polymorphic functions",
};

export const subjectOf = ({ text, language, continuations }: Subject): Subject => ({
  text,
  language,
  continuations,
});
