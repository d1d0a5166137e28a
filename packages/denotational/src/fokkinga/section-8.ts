// Section 8, escapes even out of procedures. Every continuation yields the final state of the
// program. Blocks are as in section 7.
import type { Value } from "@concord/core";
import { copyOut, type Formals, procs, vals } from "./declarations.ts";
import type { Env } from "./environment.ts";
import { valuesOf } from "./expressions.ts";
import { clause } from "./run.ts";
import type { Definition } from "./section-4.ts";
import { openBlock } from "./section-6.ts";
import { apply, type Cont, type Final, rest, type State } from "./state.ts";
import type { Id } from "./table.ts";

/** The var arguments of a call, and the continuation, environment and state at the call. */
interface CallSite {
  readonly a: readonly Id[];
  readonly cc: Cont;
  /** Only the repair uses this. */
  readonly ec: Env<OpenProc>;
  readonly sc: State;
}

/** `Proc = Val* → Cont → State → State` */
export type OpenProc = (a: readonly Value[], b: readonly Value[], site: CallSite) => Final;

/** `λs. c sc[a ← s x]`: goes on with `c` in the caller's state, with the var parameters copied out. */
const leave =
  ({ x }: Formals, { a, sc }: Pick<CallSite, "a" | "sc">, c: Cont): Cont =>
  (s) =>
    apply(c, copyOut(sc, a, s, x));

/**
 * As printed, an escape from `body` takes the callee's state to a continuation from the place of
 * the declaration. So the caller's variables are lost, and no block entered since then is left.
 */
export const section8AsPrinted: Definition<OpenProc> = {
  block: openBlock,

  /** The paper builds `proce` from `e`. It is read as `newe`, or no procedure would be recursive. */
  procedure: (formals, body, newe) => (a, b, site) => {
    const procc = leave(formals, site, site.cc);
    const proce = newe.mapEscapes((escape, { id }) => rest(id, site.sc)(escape));
    return body(procc, proce.without(formals.xy), procs(formals, a, b));
  },

  call: ({ p, a, expr }) =>
    clause("Ms⟦p(a : expr)⟧ c e s = (proc (e p)) (val (s a)) (Me expr s) c s", (c, e, s) =>
      e.proc(p)(vals(s, a), valuesOf(expr, s), { a, cc: c, ec: e, sc: s }),
    ),
};

/**
 * The repair changes `proce` alone. An escape leaves the call as a return does, and goes on with
 * the continuation that the call site has for the same declaration, which leaves every block and
 * call that is still in the way.
 */
export const section8: Definition<OpenProc> = {
  ...section8AsPrinted,

  procedure(formals, body, newe) {
    const names = newe.without(formals.xy);
    return (a, b, { a: actuals, cc, ec, sc }) => {
      // The var arguments are about to be replaced, so the caller need not keep their values alive.
      const site = { a: actuals, sc: sc.without(actuals) };
      const procc = leave(formals, site, cc);
      const proce = names.withEscapesOf(ec).mapEscapes((escape) => leave(formals, site, escape));
      return body(procc, proce, procs(formals, a, b));
    };
  },
};
