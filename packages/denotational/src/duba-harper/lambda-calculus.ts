// The equations of Duba and Harper, sections 3.2 and 3.5. Each takes the meanings of its parts.
import { type Letcc, sketchValue, type Value } from "@concord/core";
import type { Clock, Meaning } from "./clock.ts";
import { type Ans, Clsr, Cnt, type Cont, next, type Trail, wrong } from "./domains.ts";
import type { Extend, Lookup } from "./environment.ts";

/** ⟦x⟧ρκ = κ(ρ(x)), and ⟦λx.M⟧ρκ = κ(clsr(…)): a term that has a value without any call. */
export const returning =
  (valueIn: Lookup): Meaning =>
  (ρ, κ) =>
    κ(valueIn(ρ));

/** clsr(λu'.λκ'. ⟦M⟧ρ[x:=u']κ') */
export const closure =
  (bind: Extend, M: Meaning): Lookup =>
  (ρ) =>
    new Clsr((u, κ) => M(bind(ρ, u), κ));

/** let clsr(f) = m in f n κ else wrong */
export const application = (m: Value, n: Value, κ: Cont): Ans =>
  m instanceof Clsr ? m.f(n, κ) : wrong(`applied ${sketchValue(m)}, which is not a function`);

/** ⟦M N⟧ρκ = ⟦M⟧ρ(λm. ⟦N⟧ρ(λn. let clsr(f) = m in f n κ else wrong)) */
export const apply =
  (M: Meaning, N: Meaning): Meaning =>
  (ρ, κ) =>
    M(ρ, (m) => N(ρ, applying(m, κ)));

/** A function of its own, because a host closure would keep `ρ` alive while `N` runs. */
export const applying =
  (m: Value, κ: Cont): Cont =>
  (n) =>
    application(m, n, κ);

/**
 * Section 3.2: ⟦letcc x in M⟧ρκ = ⟦M⟧ρ[x:=cnt(κ)]κ
 * Section 3.5: ⟦letcc x in M⟧ρκ = ⟦M⟧ρ[x:=clsr(λv.λκ'. κ(v))]κ
 * The `κ` that `x` holds brings its trail back with it.
 */
export function letcc(term: Letcc, bind: Extend, M: Meaning, clock: Clock): Meaning {
  const withTrail =
    (κ: Cont, τ: Trail): Cont =>
    (v) => {
      clock.transfer("resume", term, v);
      return (_τ, μ) => next(κ(v), τ, μ);
    };
  const reify = (κ: Cont): Value => (term.binds === "continuation" ? new Cnt(κ) : new Clsr(κ));
  return (ρ, κ) => (τ, μ) => next(M(bind(ρ, reify(withTrail(κ, τ))), κ), τ, μ);
}

/** ⟦throw M N⟧ρκ = ⟦M⟧ρ(λm. ⟦N⟧ρ(λn. let cnt(κ') = m in κ' n else wrong)) */
export const throwTo =
  (M: Meaning, N: Meaning): Meaning =>
  (ρ) =>
    M(ρ, (m) => N(ρ, throwing(m)));

const throwing =
  (m: Value): Cont =>
  (n) =>
    m instanceof Cnt ? m.κ(n) : wrong(`threw to ${sketchValue(m)}, which is not a continuation`);
