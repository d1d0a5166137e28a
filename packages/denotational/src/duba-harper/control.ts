// The equations for handlers and delimited control, which the paper does not have. They are the
// ones that look at the trail `τ` and the meta-continuation `μ`.
import { defaultTag, type Term, type Unary, unit, type Value } from "@concord/core";
import type { Clock, Meaning } from "./clock.ts";
import { compose, enter, inside, leave, upTo } from "./contexts.ts";
import {
  type Ans,
  Clsr,
  type Computation,
  type Cont,
  type Context,
  type Delimiter,
  next,
} from "./domains.ts";
import type { Extend } from "./environment.ts";
import { application } from "./lambda-calculus.ts";
import { append, raising, κ0 } from "./trail.ts";

/** ⟦M handle x => N⟧ρκ τ = ⟦M⟧ρκ0 ((κ, λv. ⟦N⟧ρ[x:=v]κ) · τ) */
export const handle =
  (M: Meaning, bind: Extend, N: Meaning): Meaning =>
  (ρ, κ) =>
  (τ, μ) =>
    next(M(ρ, κ0), append({ κ, handler: (v) => N(bind(ρ, v), κ) }, τ), μ);

export function unary(term: Unary, M: Meaning, clock: Clock): Meaning {
  switch (term.kind) {
    // ⟦prompt M⟧ρκ τ μ = ⟦M⟧ρκ0 [] ((prompt default, κ, τ) · μ)
    case "prompt":
    case "reset":
      return (ρ, κ) => (τ, μ) => next(M(ρ, κ0), null, { mark: defaultPrompt, κ, τ, μ });

    // ⟦control M⟧ρκ = ⟦M⟧ρ(λm. control default (composable compose) m κ)
    // ⟦shift M⟧ρκ   = ⟦M⟧ρ(λm. control default (composable (under (prompt default))) m κ)
    case "control":
    case "shift": {
      const resume = term.kind === "shift" ? under(defaultPrompt) : compose;
      const reify = composable(resume, term, clock);
      return (ρ, κ) => M(ρ, (m) => control(defaultTag, reify, m, κ));
    }

    // ⟦abort M⟧ρκ = ⟦M⟧ρ(λm. abort default (clsr(λ_ κ'. κ' m)))
    case "abort":
      return (ρ) =>
        M(ρ, (m) => {
          clock.transfer("escape", term, m);
          return abort(
            defaultTag,
            thunk((κ1) => κ1(m)),
          );
        });

    // ⟦raise M⟧ρκ = ⟦M⟧ρ raising
    case "raise":
      return (ρ) => M(ρ, (m) => (clock.transfer("raise", term, m), raising(m)));

    // ⟦ignore M⟧ρκ = ⟦M⟧ρκ (section 3.5)
    case "ignore":
      return M;
  }
}

/** `m n`, as a computation. */
export const call =
  (m: Value, n: Value = unit): Computation =>
  (κ) =>
    application(m, n, κ);

/** clsr(λ_. c). It is η-expanded, so that a chain of these does not nest on the host stack. */
export const thunk = (c: Computation): Clsr => new Clsr((_, κ) => (τ, μ) => next(c(κ), τ, μ));

const runInside: Delimiter["handler"] = (v, κ, self) => inside(self, call(v), κ);

/** prompt t = (t, λv κ. inside (prompt t) (v ()) κ) */
export const prompt = (tag: symbol): Delimiter => ({ tag, handler: runInside });

/** prompt0 t = (t, λv κ. v () κ) */
export const prompt0 = (tag: symbol): Delimiter => ({ tag, handler: (v, κ) => call(v)(κ) });

const defaultPrompt = prompt(defaultTag);

/** abort t v = leave t (λ_ _ (((t, h), κ, τ) · μ). h v κ τ μ) */
export function abort(t: symbol, v: Value): Ans {
  const handled: Ans = (_τ, μ) => {
    if (μ === null) return next(call(v)(κ0), null, null);
    const delimiter = μ.mark as Delimiter;
    return next(delimiter.handler(v, μ.κ, delimiter), μ.τ, μ.μ);
  };
  return (_τ, μ) => leave(t, () => handled, μ);
}

/** How a captured context joins the continuation of whoever calls it. */
type Resume = (C: Context, c: Computation, caller: Cont) => Ans;

/**
 * under d C c κ' = inside d (compose C c) κ'
 * A `prompt` directly inside another is left out, so that a tail call takes no space.
 */
export const under =
  (d: Delimiter): Resume =>
  (C, c, κ1) =>
  (τ, μ) => {
    const nearest = μ === null ? defaultPrompt : μ.mark;
    const isTwin =
      nearest.tag === d.tag && nearest.handler === runInside && d.handler === runInside;
    const isRedundant = isTwin && κ1 === κ0 && τ === null;
    return enter(C, C.layers, c, null, isRedundant ? μ : { mark: d, κ: κ1, τ, μ });
  };

/** composable resume C = clsr(λv κ'. resume C (λκ. κ v) κ') */
export const composable =
  (resume: Resume, term: Term, clock: Clock) =>
  (C: Context): Clsr => {
    const k = new Clsr((v, caller) => {
      clock.transfer("resume", term, v);
      return resume(C, (κ) => κ(v), caller);
    });
    clock.transfer("capture", term, k);
    return k;
  };

/** control t reify m κ τ μ = leave t (m (reify (upTo t κ τ μ))) μ */
export const control =
  (t: symbol, reify: (C: Context) => Clsr, m: Value, κ: Cont): Ans =>
  (τ, μ) =>
    leave(t, call(m, reify(upTo(t, κ, τ, μ))), μ);

/** control0 t reify m κ τ μ = abort t (clsr(λ_. m (reify (upTo t κ τ μ)))) τ μ */
export const control0: typeof control = (t, reify, m, κ) => (τ, μ) =>
  next(abort(t, thunk(call(m, reify(upTo(t, κ, τ, μ))))), τ, μ);
