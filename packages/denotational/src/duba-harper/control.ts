// The equations for handlers and delimited control, which the paper does not have. They are the
// ones that look at the trail `τ` and the meta-continuation `μ`.
import type { Term, Unary, Value } from "@concord/core";
import type { Clock, Meaning } from "./clock.ts";
import { type Ans, Clsr, type Cont, next, type Trail } from "./domains.ts";
import type { Extend } from "./environment.ts";
import { application } from "./lambda-calculus.ts";
import { append, cons, raising, κ0 } from "./trail.ts";

/** ⟦M handle x => N⟧ρκ τ = ⟦M⟧ρκ0 ((κ, λv. ⟦N⟧ρ[x:=v]κ) · τ) */
export const handle =
  (M: Meaning, bind: Extend, N: Meaning): Meaning =>
  (ρ, κ) =>
  (τ, μ) =>
    next(M(ρ, κ0), append({ κ, handler: (v) => N(bind(ρ, v), κ) }, τ), μ);

export function unary(term: Unary, M: Meaning, clock: Clock): Meaning {
  switch (term.kind) {
    // ⟦prompt M⟧ρκ τ μ = ⟦M⟧ρκ0 [] ((κ, τ) · μ)
    case "prompt":
    case "reset":
      return (ρ, κ) => (τ, μ) => next(M(ρ, κ0), null, { κ, τ, μ });

    // ⟦control M⟧ρκ = ⟦M⟧ρ(λm τ. m (clsr(λv κ' τ'. κ v (τ @ κ' · τ'))) κ0 [])
    case "control":
      return capture(
        term,
        M,
        clock,
        (κ, v, τ, κ1) => (τ1, μ1) => next(κ(v), append(τ, cons(κ1, τ1)), μ1),
      );

    // ⟦shift M⟧ρκ = ⟦M⟧ρ(λm τ. m (clsr(λv κ' τ' μ'. κ v τ ((κ', τ') · μ'))) κ0 [])
    // A delimiter directly inside another is left out, so that a tail call takes no space.
    case "shift":
      return capture(
        term,
        M,
        clock,
        (κ, v, τ, κ1) => (τ1, μ1) =>
          next(κ(v), τ, κ1 === κ0 && τ1 === null ? μ1 : { κ: κ1, τ: τ1, μ: μ1 }),
      );

    // ⟦abort M⟧ρκ = ⟦M⟧ρ(λm τ. κ0 m [])
    case "abort":
      return (ρ) =>
        M(ρ, (m) => {
          clock.transfer("escape", term, m);
          return (_τ, μ) => next(κ0(m), null, μ);
        });

    // ⟦raise M⟧ρκ = ⟦M⟧ρ raising
    case "raise":
      return (ρ) => M(ρ, (m) => (clock.transfer("raise", term, m), raising(m)));

    // ⟦ignore M⟧ρκ = ⟦M⟧ρκ (section 3.5)
    case "ignore":
      return M;
  }
}

/** `compose` says how the captured `κ` and `τ` join the continuation of whoever resumes them. */
const capture =
  (
    term: Term,
    M: Meaning,
    clock: Clock,
    compose: (κ: Cont, v: Value, τ: Trail, caller: Cont) => Ans,
  ): Meaning =>
  (ρ, κ) =>
    M(ρ, (m) => (τ, μ) => {
      clock.transfer("capture", term, m);
      const context = new Clsr((v, caller) => {
        clock.transfer("resume", term, v);
        return compose(κ, v, τ, caller);
      });
      return next(application(m, context, κ0), null, μ);
    });
