// The built-ins that the rules for tags, winds and bindings use.
import { asLabel, consTag, Data, noDelimiter } from "@concord/core";
import { FiniteMap } from "./finite-map.ts";
import { sameTerm } from "./same-term.ts";
import { isFresh, keyOf, symbolKeys, type Term } from "./term.ts";

/** `@label(V)` is `V`, which must be a tag or a key. */
export const label = ([value]: Term[]): Term => asLabel(value!);

/** `@delimiter(Ts, T)` is `Ts(T)`, but says why if that is undefined. */
export const delimiter = ([tags, tag]: Term[]): Term | undefined =>
  tags instanceof FiniteMap ? (tags.get(asLabel(tag!)) ?? noDelimiter()) : undefined;

/** `@numbered(S, I)` is the new symbol `S`, which rules now know by the fresh identifier `I`. */
export function numbered([symbol, identifier]: Term[]): Term | undefined {
  if (typeof symbol !== "symbol" || !isFresh(identifier!)) return undefined;
  if (Symbol.keyFor(symbol) !== undefined || symbolKeys.has(symbol)) return undefined;
  symbolKeys.set(symbol, keyOf(identifier!)!);
  return symbol;
}

/** `@outermost((M, As), (N, Bs))`: whether the first `M` of `As` end the first `N` of `Bs`. */
export function outermost(pairs: Term[]): Term | undefined {
  const [m, as, n, bs] = pairs.flatMap((pair) => (pair instanceof Data ? pair.fields : []));
  if (typeof m !== "number" || typeof n !== "number") return undefined;
  if (m === 0 || m > n) return m === 0;
  let [ours, theirs] = [as, bs];
  for (let left = n; left > 0; left--) {
    if (!isCons(ours) || !isCons(theirs)) return undefined;
    if (left <= m) {
      if (!sameTerm(ours.fields[0]!, theirs.fields[0]!)) return false;
      ours = ours.fields[1];
    }
    theirs = theirs.fields[1];
  }
  return true;
}

const isCons = (term: Term | undefined): term is Data =>
  term instanceof Data && term.tag === consTag;
