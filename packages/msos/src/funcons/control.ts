// Section 4.3, cut so that the first approximation of section 4.1 can replace two of its rules.
import { rules } from "./rules.ts";

export const controlOperand = rules`
  signal control

  [19]  E -> E'
        ------
        control(E) -> control(E')
`;

export const signalling = rules`
  [20]  val(F)    fresh-id(I)
        ------
        control(F) -{control some(F, I)}-> meta-bv(I)
`;

export const delimiter = rules`
  [21]  val(V)
        ------
        prompt(V) -> V

  [22]  E -{control none}-> E'
        ------
        prompt(E) -{control none}-> prompt(E')
`;

export const capture = rules`
  [23: capture]
        E -{control some(F, I)}-> E'
        K = lambda(I, meta-let-in(I, bv(I), E'))
        ------
        prompt(E) -{control none}-> prompt(apply(F, K))
`;

/** It has no premise `val(F)`, so it overlaps rule 19, which comes first. */
export const naiveSignalling = rules`
  [13]  fresh-id(I)
        ------
        control(F) -{control some(F, I)}-> bv(I)
`;

export const naiveCapture = rules`
  [14: capture]
        E -{control some(F, I)}-> E'    K = lambda(I, E')
        ------
        prompt(E) -{control none}-> prompt(apply(F, K))
`;
