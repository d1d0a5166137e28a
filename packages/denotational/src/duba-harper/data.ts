// The equations for data and declarations, which the paper leaves out.
import { Data, sketchValue, type Tag, unit, type Value } from "@concord/core";
import type { Clock, Meaning } from "./clock.ts";
import { type Ans, type Cont, wrong } from "./domains.ts";
import type { Env, Extend, Lookup } from "./environment.ts";

/** The rest of an equation, once the value of one part is known. */
export type Rest = (value: Value, ρ: Env, κ: Cont) => Ans;

/** if m then ⟦N1⟧ρκ else ⟦N2⟧ρκ */
export const branch =
  (N1: Meaning, N2: Meaning): Rest =>
  (m, ρ, κ) =>
    m === true
      ? N1(ρ, κ)
      : m === false
        ? N2(ρ, κ)
        : wrong(`expected a boolean, found ${sketchValue(m)}`);

export interface ArmMeaning {
  readonly tag: Tag;
  readonly binds: readonly Extend[];
  readonly N: Meaning;
}

/** ⟦N⟧ρ[x1:=v1]…[xn:=vn]κ, for the arm `tag(x1, …, xn) => N` where m = tag(v1, …, vn) */
export const match =
  (arms: readonly ArmMeaning[], otherwise: Meaning | undefined): Rest =>
  (m, ρ, κ) => {
    if (m instanceof Data) {
      for (const { tag, binds, N } of arms) {
        if (tag !== m.tag) continue;
        for (let i = 0; i < binds.length; i++) ρ = binds[i]!(ρ, m.fields[i]!);
        return N(ρ, κ);
      }
    }
    return otherwise ? otherwise(ρ, κ) : wrong(`no case applies to ${sketchValue(m)}`);
  };

/** ⟦N⟧ρ[x:=m]κ */
export const define =
  (bind: Extend, N: Meaning): Rest =>
  (m, ρ, κ) =>
    N(bind(ρ, m), κ);

/** ⟦let rec f1 = M1 and … in N⟧ρκ = ⟦N⟧ρ'κ, where ρ' = ρ[f1:=⟦M1⟧ρ']… */
export const letrec =
  (binds: readonly Extend[], closures: readonly Lookup[], N: Meaning): Meaning =>
  (ρ, κ) => {
    const slots = binds.map((bind) => (ρ = bind(ρ, unit)));
    slots.forEach((slot, index) => (slot.value = closures[index]!(ρ)));
    return N(ρ, κ);
  };

/** The values so far, last first. A continuation may be resumed twice, so nothing is updated. */
type Values = { readonly last: Value; readonly before: Values } | null;

/** ⟦op(M1, …, Mn)⟧ρκ = ⟦M1⟧ρ(λm1. … ⟦Mn⟧ρ(λmn. κ(op(m1, …, mn)))) */
export const operation = (
  op: (operands: Value[]) => Value,
  Ms: readonly Meaning[],
  clock: Clock,
): Meaning => strict(Ms, (ms, κ) => clock.give(κ, op(ms)));

/** The rest of an equation, once the values of all its parts are known. */
export type Finish = (ms: Value[], κ: Cont) => Ans;

/** ⟦M1⟧ρ(λm1. … ⟦Mn⟧ρ(λmn. finish (m1, …, mn) κ)) */
export function strict(Ms: readonly Meaning[], finish: Finish): Meaning {
  const finishing =
    (before: Values, κ: Cont): Cont =>
    (last) => {
      const operands = new Array<Value>(Ms.length);
      for (let i = Ms.length - 1, ms: Values = { last, before }; ms; i--, ms = ms.before)
        operands[i] = ms.last;
      return finish(operands, κ);
    };
  const from = (i: number, before: Values, ρ: Env, κ: Cont): Ans =>
    Ms[i]!(
      ρ,
      i === Ms.length - 1 ? finishing(before, κ) : (last) => from(i + 1, { last, before }, ρ, κ),
    );
  return (ρ, κ) => from(0, null, ρ, κ);
}
