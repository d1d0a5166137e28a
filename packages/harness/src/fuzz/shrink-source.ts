// Shrinks a program that someone wrote, and keeps it in their language.
import type { Discipline } from "@concord/core";
import { inferSml } from "@concord/types";
import { isRight } from "fp-ts/lib/Either.js";
import { type Language, type Program, readProgram } from "../program.ts";
import { descend } from "./descend.ts";
import { shrinkSpecimen, type Witness } from "./shrink.ts";
import { withFewerBrackets, withFewerLines } from "./smaller-texts.ts";
import { sourceOf, type Specimen } from "./specimen.ts";

/** Yields the best text so far after every trial. The witness must have seen `source` fail. */
export function* shrinkSource(
  source: string,
  language: Language,
  continuations: Discipline,
  witness: Witness,
): Generator<string> {
  function read(text: string): Program | undefined {
    const program = readProgram(text, language, { continuations });
    return isRight(program) ? program.right : undefined;
  }
  const known = new Set(warningsOf(read(source)!));
  const hasType = (text: string): boolean => isRight(inferSml(text, { continuations }));
  const keepsTypes = language === "sml" && hasType(source) ? hasType : () => true;
  function accepts(text: string): boolean {
    const program = read(text);
    if (!program || !warningsOf(program).every((warning) => known.has(warning))) return false;
    return keepsTypes(text) && witness.shownBy(program);
  }

  if (language !== "sml" && language !== "block") {
    return yield* descend(source, withFewerBrackets, accepts);
  }
  // Whole declarations go fastest as text, and take the library code that they link with them.
  const trimmed = yield* descend(source, withFewerLines, accepts);
  const program = read(trimmed)!;
  const start: Specimen =
    "term" in program
      ? { language: "sml", continuations, term: program.term, typed: false }
      : { ...(program as Program & { language: "block" }), continuations };
  const admits = (next: Specimen): boolean =>
    next.continuations === continuations && keepsTypes(sourceOf(next));
  let [shown, best]: [Specimen | undefined, string] = [undefined, trimmed];
  for (const { specimen, replays } of shrinkSpecimen(start, witness, admits)) {
    const text = replays && specimen !== shown ? sourceOf((shown = specimen)) : best;
    if (text.length <= trimmed.length) best = text;
    yield best;
  }
}

/** In Scheme an unbound name is only a warning, so keeping scope means adding none. */
const warningsOf = (program: Program): string[] =>
  (("warnings" in program && program.warnings) || []).map(({ message }) => message);
