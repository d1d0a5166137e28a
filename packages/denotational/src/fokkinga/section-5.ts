// Section 5, single block escapes. Every continuation yields the terminal state of the smallest
// surrounding block.
import { afterCall, type Declaration, sealedProc, type SealedProc } from "./declarations.ts";
import { clause, type Clause } from "./run.ts";
import type { Definition, Meaning } from "./section-4.ts";
import { apply, nullc } from "./state.ts";

/** `c` is outermost and the escapes of `e` are hidden, so no escape can leave the block. */
export function sealedBlock<Proc>(
  decl: Declaration<Proc>,
  stmnt: Meaning<Proc>,
): Clause<Meaning<Proc>> {
  const { id } = decl;
  return clause(
    "Ms⟦new decl in stmnt ni⟧ c e s = c (Ms stmnt nullc newe news)[id ← s id]",
    (c, e, s) => {
      const newe = decl.newe(e.hideEscapes(), nullc);
      const news = decl.news(s);
      return apply((fin) => c(fin.with(id, s.get(id))), stmnt(nullc, newe, news));
    },
  );
}

export const section5: Definition<SealedProc> = {
  block: sealedBlock,

  /** `f = λa, b. (Ms body nullc proce procs)[y ← udef!]` */
  procedure(formals, body, newe) {
    const proce = newe.hideEscapes().without(formals.xy);
    return sealedProc(formals, (procs) => body(nullc, proce, procs));
  },

  call: (actuals) =>
    clause("Ms⟦p(a : expr)⟧ c e s = c s[a ← (proc (e p)) (val (s a)) (Me expr s) x]", (c, e, s) =>
      apply(c, afterCall(actuals, e, s)),
    ),
};
