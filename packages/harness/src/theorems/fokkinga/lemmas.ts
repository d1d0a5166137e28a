// What each of Fokkinga's lemmas says of one situation.
import { type Statement, statementsOf, substatements } from "@concord/block";
import { fokkinga } from "@concord/denotational";
import type { Trial } from "../theorem.ts";
import { hasSuitedForm, isAbortionFreeConstruct } from "./precisely-suited.ts";
import type { Situation } from "./situations.ts";
import { abortedOn, candidateExits, continued, isAbortionFree, terminatesOn } from "./transfers.ts";

const { apply, nullc } = fokkinga;

const refuted = (reason: string): Trial => ({ kind: "refuted", reason });

const holds = (nontrivially: boolean): Trial => ({ kind: nontrivially ? "holds" : "trivial" });

/** A call, or a statement with parts. The lemmas are immediate for the others. */
const isCompound = (stmt: Statement): boolean =>
  stmt.kind === "call" || substatements(stmt).length > 0;

/** It counts as tested when a compound statement is aborted. So do 4.3 and 4.4. */
export function lemma42(situation: Situation): Trial {
  const { stmt, Ms, c, e, s, evaluate, same } = situation;
  const final = evaluate(() => Ms(c, e, s));
  let aborted = false;
  for (const exit of candidateExits(situation)) {
    const [terminal, key] = [terminatesOn(situation, exit), abortedOn(situation, exit)];
    if (terminal && key) return refuted("both terminates and is aborted on one state (a)");
    if (terminal) {
      const alone = evaluate(() => Ms(nullc, e, s));
      if (!same(exit, alone)) return refuted("has a terminal state that nullc does not give (b)");
      const afterwards = evaluate(() => apply(c, Ms(nullc, e, s)));
      if (!same(final, afterwards)) return refuted("terminates, but does not go on with c (c)");
    } else if (key) {
      let escape = nullc;
      const stopped = e.mapEscapes((own, each) => (each === key ? ((escape = own), nullc) : own));
      const alone = evaluate(() => Ms(c, stopped, s));
      if (!same(exit, alone)) return refuted("has an abortion state that nullc does not give (d)");
      if (!same(final, continued(situation, exit, escape))) {
        return refuted("is aborted, but does not go on with the escape (d)");
      }
      aborted = true;
    }
  }
  return holds(aborted && isCompound(stmt));
}

/** Both sides of the lemma are "for all `e` and `s`", so it is enough that they agree on each. */
export function lemma43(situation: Situation): Trial {
  const exits = candidateExits(situation);
  if (exits.length === 0) return holds(false);
  const terminates = exits.some((exit) => terminatesOn(situation, exit));
  if (terminates === isAbortionFree(situation)) {
    return holds(!terminates && isCompound(situation.stmt));
  }
  return refuted(
    terminates
      ? "terminates, but is not abortion free"
      : "is abortion free, but does not terminate",
  );
}

export function lemma44(situation: Situation): Trial {
  const exits = candidateExits(situation);
  if (exits.length === 0) return holds(false);
  const aborted = exits.filter((exit) => abortedOn(situation, exit));
  const terminal = exits.filter((exit) => terminatesOn(situation, exit));
  const { size } = new Set([...aborted, ...terminal]);
  if (size !== 1) return refuted(`has ${size} terminal or abortion states`);
  return holds(aborted.length > 0 && isCompound(situation.stmt));
}

export function definition92(situation: Situation): Trial {
  const form = hasSuitedForm(situation);
  if (form === undefined) return holds(false);
  if (form === isAbortionFreeConstruct(situation)) return holds(isCompound(situation.stmt));
  return refuted(
    form
      ? "has a clause of the form c (- - -), but can be aborted"
      : "is abortion free, but its clause is not of the form c (- - -)",
  );
}

/** Whether the text names an escape that it does not declare, or such a procedure if those jump. */
function mayJumpOut(stmt: Statement, proceduresJump: boolean, local: readonly string[]): boolean {
  if (stmt.kind === "escape") return !local.includes(stmt.target.name);
  if (stmt.kind === "call") return proceduresJump && !local.includes(stmt.procedure.name);
  const inner = stmt.kind === "block" ? [...local, stmt.declaration.id.name] : local;
  return substatements(stmt).some((part) => mayJumpOut(part, proceduresJump, inner));
}

/** It counts as tested on a statement with jumps inside it. */
export function continuationRemoval(situation: Situation, proceduresJump: boolean): Trial {
  const { stmt } = situation;
  if (mayJumpOut(stmt, proceduresJump, [])) return holds(false);
  if (!isAbortionFree(situation)) return refuted("has no jump out of it, but is not abortion free");
  return holds([...statementsOf(stmt)].some(({ kind }) => kind === "escape"));
}
