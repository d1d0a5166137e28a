// What is special about control: the `letcc` rules of Duba and Harper's section 2, and the
// answer type of the default tag.
// `callcc`, `throw` and `ignore` are only constants, whose types are in the Basis.
import type { Discipline, Span } from "@concord/core";
import type { Context } from "../context.ts";
import type { ValueEntry } from "../environment.ts";
import { arrow, builtInNames, constructed, levels, type Type, variable } from "../solver/type.ts";

/** The type of `k` in `letcc k in e end`, where `e` has the type `accepted`. */
export function continuationType(discipline: Discipline, accepted: Type): Type {
  switch (discipline) {
    case "cont": // τ cont
      return constructed(builtInNames.cont, [accepted]);
    case "void": // τ -> void
      return arrow(accepted, constructed(builtInNames.void));
    case "poly": // ∀β. τ -> β
      return arrow(accepted, variable(levels.generic));
  }
}

/** Stands for the default tag's answer type in the schemes of the Basis. */
export const answerPlaceholder = variable(levels.generic);

export function instantiateValue(context: Context, entry: ValueEntry, span: Span): Type {
  const { solver, delimited, rules } = context;
  const { control, type } = entry;
  solver.at = span;
  if (control === undefined || control === "callcc") return solver.instantiate(type);
  // `defaultTag` may be passed to a capture as well as to a delimiter.
  if (control !== "capture") delimited.delimiter ??= span;
  if (control !== "delimiter") delimited.capture ??= span;
  const answer = rules.manyAnswerTypes ? solver.fresh() : delimited.answer;
  return solver.instantiate(type, new Map([[answerPlaceholder, answer]]));
}

/** A function or a functor is applied here. It can run only the operators that have been met. */
export function noteCall({ delimited, inFunction }: Context): void {
  if (!inFunction && (delimited.capture ?? delimited.delimiter)) delimited.mayRun = true;
}
