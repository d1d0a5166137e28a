import { rules } from "./rules.ts";

/** Section 4.4: `shift` puts the delimiter into its continuation. */
export const shift = rules`
  [24]  E -> E'
        ------
        shift(E) -> shift(E')

  [25]  val(F)    fresh-id(K)    fresh-id(X)
        ------
        shift(F) -> control(lambda(K, apply(F, lambda(X, reset(apply(bv(K), bv(X)))))))

  [26]  reset(E) -> prompt(E)
`;

/** Section 4.4, the alternative: `reset` does. */
export const decidingReset = rules`
  [27]  val(V)
        ------
        reset(V) -> V

  [28]  E -{control none}-> E'
        ------
        reset(E) -{control none}-> reset(E')

  [29: capture]
        E -{control some(F, I)}-> E'
        K = lambda(I, reset(meta-let-in(I, bv(I), E')))
        ------
        reset(E) -{control none}-> reset(apply(F, K))

  [30]  shift(E) -> control(E)
`;
