// Section 9: the form of a clause, and how it goes with what the construct can do.
import { admits, type BlockLevel, type Statement } from "@concord/block";
import { Wrong } from "@concord/core";
import { fokkinga } from "@concord/denotational";
import { type Meaning, outermostEscape, type Revision, type Situation } from "./situations.ts";
import { isAbortionFree } from "./transfers.ts";

const { apply, force, nullc } = fokkinga;

/** The same situation, with an escape in `e` even where a surrounding block has hidden them all. */
const withAnEscape = (situation: Situation): Situation => ({
  ...situation,
  e: situation.e.withEsc(situation.id(outermostEscape), nullc),
});

/**
 * Whether the clause has the form of 9.2, `c (- - -)` with `e` only as `e[esc: ← udef!]` on the
 * dots. The clause is run alone, on parts that try to reach `c` and the escapes of `e` through what
 * it passes them. It is `undefined` if the clause goes wrong before that shows.
 */
export function hasSuitedForm(situation: Situation): boolean | undefined {
  const { Ms, e, s, id, evaluate } = withAnEscape(situation);
  let [partsRunning, applications, reached] = [0, 0, false];
  const escape: fokkinga.Cont = (s) => ((reached = true), s);
  const c: fokkinga.Cont = (s) => (partsRunning > 0 ? escape(s) : (applications++, s));
  const part: Meaning = (c, e, s) => {
    partsRunning++;
    force(c(s));
    try {
      force(e.esc(id(outermostEscape))(s));
    } catch (hidden) {
      if (!(hidden instanceof Wrong)) throw hidden;
    }
    partsRunning--;
    return s;
  };
  const watched = e.mapEscapes(() => escape);
  const { state } = evaluate(() => Ms(c, watched, s), part);
  return state && !reached && applications === 1;
}

/** Whether the construct is abortion free both when its parts terminate and when they jump out. */
export function isAbortionFreeConstruct(situation: Situation): boolean {
  const parts: Meaning[] = [
    (c, _e, s) => c(s),
    (_c, e, s) => e.esc(situation.id(outermostEscape))(s),
  ];
  return parts.every((part) => isAbortionFree(withAnEscape(situation), part));
}

/** The weakest language variant in which an escape can leave a construct (sections 4 to 8). */
function abortableFrom(stmt: Statement): BlockLevel | undefined {
  switch (stmt.kind) {
    case "assign":
    case "skip":
    case "print":
      return undefined;
    case "sequence":
    case "if":
    case "while":
    case "escape":
      return "single";
    case "block":
      return stmt.declaration.kind === "esc" ? "multiple" : "block";
    case "call":
      return "unrestricted";
  }
}

export function isAbortionFreeAt(level: BlockLevel, stmt: Statement): boolean {
  const least = abortableFrom(stmt);
  return least === undefined || !admits(level, least);
}

/** The construction in the proof of Lemma 9.5, for the language variant `level`. */
export const suitedTo =
  (level: BlockLevel): Revision =>
  (stmt, Ms) =>
    isAbortionFreeAt(level, stmt) ? (c, e, s) => apply(c, Ms(nullc, e.hideEscapes(), s)) : Ms;
