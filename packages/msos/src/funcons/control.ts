import { rules } from "./rules.ts";

/** Section 4.3: the rules that do not capture. */
export const delimiters = rules`
  signal control

  [19]  E -> E'
        ------
        control(E) -> control(E')

  [21]  val(V)
        ------
        prompt(V) -> V

  [22]  E -{control none}-> E'
        ------
        prompt(E) -{control none}-> prompt(E')
`;

/** Section 4.3. */
export const capture = rules`
  [20]  val(F)    fresh-id(I)
        ------
        control(F) -{control some(F, I)}-> meta-bv(I)

  [23: capture]
        E -{control some(F, I)}-> E'
        K = lambda(I, meta-let-in(I, bv(I), E'))
        ------
        prompt(E) -{control none}-> prompt(apply(F, K))
`;

/** Section 4.1, the first approximation. Rule 13 overlaps rule 19, which comes first. */
export const naiveCapture = rules`
  [13]  fresh-id(I)
        ------
        control(F) -{control some(F, I)}-> bv(I)

  [14: capture]
        E -{control some(F, I)}-> E'    K = lambda(I, E')
        ------
        prompt(E) -{control none}-> prompt(apply(F, K))
`;
