// What sections 3 to 8 say alike of variables and procedures.
import type { Call, ProcedureDeclaration, VariableDeclaration } from "@concord/block";
import type { Value } from "@concord/core";
import type { Env } from "./environment.ts";
import { type Expression, valuesOf } from "./expressions.ts";
import type { Run } from "./run.ts";
import { apply, type Cont, type Final, type State, udef, val } from "./state.ts";
import type { Id } from "./table.ts";

/** What a declaration puts on the dots of `newe = e[id ← …]` and `news = s[id ← …]`. */
export interface Declaration<Proc> {
  readonly kind: "var" | "proc" | "esc";
  readonly id: Id;
  /** `newc` is the normal continuation of the block's statement. Only an escape needs it. */
  newe(e: Env<Proc>, newc?: Cont): Env<Proc>;
  news(s: State): State;
}

/** `[id ← udef!]` in `e`, and `[id ← val (Me expr s)]` in `s` */
export function declareVariable<Proc>(run: Run, decl: VariableDeclaration): Declaration<Proc> {
  const [id, expr] = [run.id(decl.id), run.Me(decl.value)];
  return { kind: "var", id, newe: (e) => e.without([id]), news: (s) => s.with(id, expr(s)) };
}

/** `[id ← proc f]` in `e`, and `[id ← udef!]` in `s` */
export function declareProcedure<Proc>(id: Id, f: (newe: Env<Proc>) => Proc): Declaration<Proc> {
  return { kind: "proc", id, newe: (e) => e.withProc(id, f), news: (s) => s.without([id]) };
}

/** The `(x : y)` of a procedure: its var and its val parameters. */
export interface Formals {
  readonly x: readonly Id[];
  readonly y: readonly Id[];
  readonly xy: readonly Id[];
}

export const formalsOf = (run: Run, decl: ProcedureDeclaration): Formals => ({
  x: decl.variables.map(run.id),
  y: decl.values.map(run.id),
  xy: [...decl.variables, ...decl.values].map(run.id),
});

/** `procs = udef[x, y ← val a, val b]`: on entry, a procedure sees its parameters alone. */
export const procs = ({ xy }: Formals, a: readonly Value[], b: readonly Value[]): State =>
  udef.withAll(xy, a, b);

/** The parts of `p(a : expr)`. */
export interface Actuals {
  readonly p: Id;
  readonly a: readonly Id[];
  readonly expr: readonly Expression[];
}

export const actualsOf = (run: Run, call: Call): Actuals => ({
  p: run.id(call.procedure),
  a: call.variables.map(run.id),
  expr: call.values.map(run.Me),
});

/** `val (s a)` */
export const vals = (s: State, a: readonly Id[]): Value[] => a.map((id) => val(s, id));

/** `s[a ← fin x]`: a procedure's effect is one multiple assignment to its var arguments. */
export const copyOut = (s: State, a: readonly Id[], fin: State, x: readonly Id[]): State =>
  s.withAll(
    a,
    x.map((id) => fin.get(id)),
  );

/** `Proc = Val* → State`, up to section 7. It takes no continuation, so it can only return. */
export interface SealedProc {
  readonly x: readonly Id[];
  readonly f: (a: readonly Value[], b: readonly Value[]) => Final;
}

/** `f = λa, b. (body procs)[y ← udef!]`, where `body` already has its environment. */
export function sealedProc(formals: Formals, body: (procs: State) => Final): SealedProc {
  const hideValParameters: Cont = (fin) => fin.without(formals.y);
  return { x: formals.x, f: (a, b) => apply(hideValParameters, body(procs(formals, a, b))) };
}

/** `s[a ← (proc (e p)) (val (s a)) (Me expr s) x]` */
export function afterCall({ p, a, expr }: Actuals, e: Env<SealedProc>, s: State): Final {
  const { f, x } = e.proc(p);
  return apply((fin) => copyOut(s, a, fin, x), f(vals(s, a), valuesOf(expr, s)));
}
