// The equations of Duba and Harper, sections 3.2 and 3.5. Each takes the meanings of its parts.
import { defaultTag, type Letcc, sketchValue, type Term, type Value } from "@concord/core";
import type { Clock, Meaning } from "./clock.ts";
import { replace, upTo } from "./contexts.ts";
import { type Ans, Clsr, Cnt, type Cont, type Context, next, wrong } from "./domains.ts";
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
 * The `κ` that `x` holds brings back the rest of its context, up to the default tag.
 */
export function letcc(term: Letcc, bind: Extend, M: Meaning, clock: Clock): Meaning {
  return (ρ, κ) => (τ, μ) => {
    const C = upTo(defaultTag, κ, τ, μ);
    const κ1 = resuming(C, term, clock);
    return next(M(bind(ρ, term.binds === "continuation" ? new Cnt(κ1, C) : new Clsr(κ1)), κ), τ, μ);
  };
}

/** λv. replace C (λκ. κ v) */
export const resuming =
  (C: Context, term: Term, clock: Clock): Cont =>
  (v) => {
    clock.transfer("resume", term, v);
    return replace(C, (κ) => κ(v));
  };

/** ⟦throw M N⟧ρκ = ⟦M⟧ρ(λm. ⟦N⟧ρ(λn. let cnt(κ') = m in κ' n else wrong)) */
export const throwTo =
  (M: Meaning, N: Meaning): Meaning =>
  (ρ) =>
    M(ρ, (m) => N(ρ, throwing(m)));

const throwing =
  (m: Value): Cont =>
  (n) =>
    m instanceof Cnt ? m.κ(n) : notACnt(m);

export const notACnt = (m: Value): Ans =>
  wrong(`threw to ${sketchValue(m)}, which is not a continuation`);
