// The equations for tags, winds and bindings. Each starts where its operands have their values:
//
//   ⟦op M1 … Mn⟧ρκ = ⟦M1⟧ρ(λm1. … ⟦Mn⟧ρ(λmn. op m1 … mn κ))
import { asLabel, type Contextual, type Value } from "@concord/core";
import type { Clock } from "./clock.ts";
import { compose, from, inside, replace, upTo } from "./contexts.ts";
import { abort, call, composable, control, control0, prompt, prompt0, under } from "./control.ts";
import type { Finish } from "./data.ts";
import { type Ans, Cnt, type Computation, type Cont, next, type Wind } from "./domains.ts";
import { application, notACnt, resuming } from "./lambda-calculus.ts";
import { append, lookUp, κ0 } from "./trail.ts";

type Equation = (operands: [Value, Value, Value], κ: Cont) => Ans;

export const contextual = (term: Contextual, clock: Clock): Finish =>
  equationFor(term, clock) as Finish;

function equationFor(term: Contextual, clock: Clock): Equation {
  const plain = composable(compose, term, clock);
  /** An equation whose first operand is a tag or a key. */
  const at =
    (equation: (t: symbol, m: Value, κ: Cont, n: Value) => Ans): Equation =>
    ([t, m, n], κ) =>
      equation(asLabel(t), m, κ, n);

  switch (term.kind) {
    // promptAt t m κ = inside (prompt t) (m ()) κ
    case "promptAt":
      return at((t, m, κ) => inside(prompt(t), call(m), κ));

    // prompt0At t m κ = inside (prompt0 t) (m ()) κ
    case "prompt0At":
      return at((t, m, κ) => inside(prompt0(t), call(m), κ));

    // handleAt t m h κ = inside (t, λv κ'. h v κ') (m ()) κ
    case "handleAt":
      return at((tag, m, κ, h) =>
        inside({ tag, handler: (v, κ1) => application(h, v, κ1) }, call(m), κ),
      );

    // hasPrompt t κ τ μ = κ (t ∈ μ) τ μ
    case "hasPrompt":
      return at((t, _, κ) => (τ, μ) => next(κ(from(t, μ) !== undefined), τ, μ));

    // abortAt t v κ = abort t v
    case "abortAt":
      return at((t, v) => (clock.transfer("escape", term, v), abort(t, v)));

    // composableAt t m κ τ μ = m (composable compose (upTo t κ τ μ)) κ τ μ
    case "composableAt":
      return at((t, m, κ) => (τ, μ) => next(application(m, plain(upTo(t, κ, τ, μ)), κ), τ, μ));

    // controlAt t = control t (composable compose)
    case "controlAt":
      return at((t, m, κ) => control(t, plain, m, κ));

    // shiftAt t = control t (composable (under (prompt t)))
    case "shiftAt":
      return at((t, m, κ) => control(t, composable(under(prompt(t)), term, clock), m, κ));

    // control0At t = control0 t (composable compose)
    case "control0At":
      return at((t, m, κ) => control0(t, plain, m, κ));

    // shift0At t = control0 t (composable (under (prompt0 t)))
    case "shift0At":
      return at((t, m, κ) => control0(t, composable(under(prompt0(t)), term, clock), m, κ));

    // callccAt t m κ τ μ = m (cnt(λv. replace (upTo t κ τ μ) (λκ'. κ' v))) κ τ μ
    case "callccAt":
      return at((t, m, κ) => (τ, μ) => {
        const C = upTo(t, κ, τ, μ);
        const k = new Cnt(resuming(C, term, clock), C);
        clock.transfer("capture", term, k);
        return next(application(m, k, κ), τ, μ);
      });

    // throwWith k m κ = let cnt(C) = k in replace C (m ()) else wrong
    case "throwWith":
      return ([k, m]) => {
        if (!(k instanceof Cnt)) return notACnt(k);
        clock.transfer("resume", term, m);
        return replace(k.context, call(m));
      };

    // dynamicWind b m a κ = b () (λ_. inside w (m ()) (λv. a () (λ_. κ v))), for a new w = (b (), a ())
    case "dynamicWind":
      return ([b, m, a], κ) => {
        const before: Computation = (κ1) => (clock.cross("enters", term, b), call(b)(κ1));
        const after: Computation = (κ1) => (clock.cross("leaves", term, a), call(a)(κ1));
        const w: Wind = { tag: null, before, after };
        return before(() => inside(w, call(m), (v) => after(() => clock.give(κ, v))));
      };

    // withBinding x v m κ τ = m () κ0 ((κ, x ↦ v) · τ)
    case "withBinding":
      return at(
        (key, value, κ, m) => (τ, μ) =>
          next(call(m)(κ0), append({ κ, handler: null, binding: { key, value } }, τ), μ),
      );

    // bindingOf x v κ τ μ = κ (the first x ↦ u in τ and μ gives u, or else v) τ μ
    case "bindingOf":
      return at((key, v, κ) => (τ, μ) => lookUp(key, (u) => next(κ(u ?? v), τ, μ))(τ, μ));
  }
}
