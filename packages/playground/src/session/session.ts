import type { Discipline } from "@concord/core";
import { type Language, languages } from "@concord/harness";
import * as v from "valibot";

/** All that a link restores. */
export const sessionSchema = v.object({
  text: v.string(),
  language: v.picklist(languages),
  continuations: v.picklist(["cont", "void", "poly"]),
  valueRestriction: v.boolean(),
  /** Engines that run beside the five. */
  variants: v.pipe(v.array(v.string()), v.readonly()),
  /** The whole rule file of `editedEngine`, or null while the rules are not edited. */
  rules: v.nullable(v.string()),
});

export type Session = Readonly<v.InferOutput<typeof sessionSchema>>;

/** A program, and how to read it. */
export type Subject = Pick<Session, "text" | "language" | "continuations">;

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
