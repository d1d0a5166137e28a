// Section 6, escapes from several escape blocks at a time. Every continuation yields the terminal
// state of the outermost of them.
import type { Declaration, SealedProc } from "./declarations.ts";
import { clause, type Clause } from "./run.ts";
import type { Definition, Meaning } from "./section-4.ts";
import { sealedBlock, section5 } from "./section-5.ts";
import { rest } from "./state.ts";

/** An escape may leave the block, so restoring `id` is the task of every continuation. */
export function openBlock<Proc>(
  decl: Declaration<Proc>,
  stmnt: Meaning<Proc>,
): Clause<Meaning<Proc>> {
  const { id } = decl;
  return clause("Ms⟦new decl in stmnt ni⟧ c e s = Ms stmnt (rest id s c) newe news", (c, e, s) => {
    const restoring = rest(id, s);
    const newc = restoring(c);
    const newe = decl.newe(e.mapEscapes(restoring), newc);
    const news = decl.news(s);
    return stmnt(newc, newe, news);
  });
}

export const section6: Definition<SealedProc> = {
  ...section5,
  block: (decl, stmnt) => (decl.kind === "esc" ? openBlock(decl, stmnt) : sealedBlock(decl, stmnt)),
};
