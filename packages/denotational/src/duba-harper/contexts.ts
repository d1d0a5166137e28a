// How to capture a context, and the two ways to resume one. `μ` and `L` are lists of layers
// `(mark, κ, τ)`: `μ` from the inside outwards, and `L` from the outside inwards.
import { type Answer, defaultTag, noDelimiter } from "@concord/core";
import {
  type Ans,
  type Computation,
  type Cont,
  type Context,
  type Layers,
  type Mark,
  type Meta,
  type Next,
  next,
  type Trail,
} from "./domains.ts";
import { append, cons, κ0 } from "./trail.ts";

/** inside mark c κ τ μ = c κ0 [] ((mark, κ, τ) · μ) */
export const inside =
  (mark: Mark, c: Computation, κ: Cont): Ans =>
  (τ, μ) =>
    next(c(κ0), null, { mark, κ, τ, μ });

/** The part of `μ` that starts at the nearest delimiter with tag `t`, if there is one. */
export function from(t: symbol, μ: Meta): Meta | undefined {
  while (μ !== null && μ.mark.tag !== t) μ = μ.μ;
  return μ !== null || t === defaultTag ? μ : undefined;
}

/** The layers inside the nearest delimiter with tag `t`. */
function layersInside(t: symbol, μ: Meta): Layers {
  let L: Layers = null;
  for (; μ !== null && μ.mark.tag !== t; μ = μ.μ) L = { ...μ, μ: L };
  return μ !== null || t === defaultTag ? L : noDelimiter();
}

/** It copies the layers, and shares `κ` and `τ`. */
export const upTo = (tag: symbol, κ: Cont, τ: Trail, μ: Meta): Context => ({
  tag,
  κ,
  τ,
  layers: layersInside(tag, μ),
});

/**
 * Puts back the layers `L` of `C`, then `C`'s own `κ` and `τ`, and runs `c` there.
 *
 *   enter []                  τ' = c κ (τ @ τ')
 *   enter ((d, κ1, τ1) · L)   τ' = inside d (λ_. enter L) κ1 (τ1 @ τ')
 *   enter ((w, κ1, τ1) · L)   τ' = w.before (λ_. inside w (λ_. enter L) κ1) (τ1 @ τ')
 */
export function enter(C: Context, L: Layers, c: Computation, τ1: Trail, μ: Meta): Next {
  if (L === null) return next(c(C.κ), append(C.τ, τ1), μ);
  const { mark } = L;
  const rest = inside(mark, () => (τ, μ) => enter(C, L.μ, c, τ, μ), L.κ);
  return next(mark.tag === null ? mark.before(() => rest) : rest, append(L.τ, τ1), μ);
}

/** compose C c κ' τ' = enter C c (κ' · τ') */
export const compose =
  (C: Context, c: Computation, κ1: Cont): Ans =>
  (τ1, μ) =>
    enter(C, C.layers, c, cons(κ1, τ1), μ);

/**
 * Puts `C` in the place of the context up to its tag, and runs `c` there. If that context has a wind
 * which `C` does not share, then with `(w, κ, τ) · μ` the part of it from its innermost wind,
 *
 *   replace C c = w.after (λ_. replace C c) τ μ
 *
 * Otherwise the layers of `C` go back in silence as far as the last shared wind, and it enters the rest.
 */
export const replace =
  (C: Context, c: Computation): Ans =>
  (_τ, μ) => {
    let L = C.layers;
    let rebuilt = from(C.tag, μ) as Meta;
    for (let ours = layersInside(C.tag, μ); ours !== null; ours = ours.μ) {
      if (ours.mark.tag !== null) continue;
      for (; L !== null && L.mark.tag !== null; L = L.μ) rebuilt = { ...L, μ: rebuilt };
      if (L?.mark !== ours.mark) return leaveWinds(windsIn(ours), μ, replace(C, c));
      rebuilt = { ...L, μ: rebuilt };
      L = L.μ;
    }
    return enter(C, L, c, null, rebuilt);
  };

function windsIn(L: Layers): number {
  let count = 0;
  for (; L !== null; L = L.μ) if (L.mark.tag === null) count++;
  return count;
}

/**
 * Leaves the innermost wind, and tries `again`. If `after` returns to the `μ` that it was given, that
 * would only find the rest of the `count` winds, so they are left with no new search.
 */
function leaveWinds(count: number, μ: Meta, again: Ans): Next {
  while (μ!.mark.tag !== null) μ = μ!.μ;
  const outside = μ!.μ;
  const onwards: Ans = (τ, μ1) =>
    count > 1 && μ1 === outside ? leaveWinds(count - 1, μ1, again) : again(τ, μ1);
  const left = μ!.mark.after(() => onwards);
  return next(left, μ!.τ, outside);
}

/** Leaves up to `t`, and runs `c` just inside that delimiter: it puts the empty context there. */
export const leave = (t: symbol, c: Computation, μ: Meta): Answer | Next =>
  from(t, μ) === μ
    ? next(c(κ0), null, μ)
    : replace({ tag: t, κ: κ0, τ: null, layers: null }, c)(null, μ);
