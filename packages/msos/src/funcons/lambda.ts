import { rules } from "./rules.ts";

/** Figure 2. */
export const lambda = rules`
  inherited env = {}

  [6]   val(closure(Rho, I, E))

  [7]   Rho(I) = V
        ------
        env Rho |- bv(I) -> V

  [8]   env Rho |- lambda(I, E) -> closure(Rho, I, E)

  [9]   E1 -> E1'
        ------
        apply(E1, E2) -> apply(E1', E2)

  [10]  val(V)    E -> E'
        ------
        apply(V, E) -> apply(V, E')

  [11]  val(V)    env {I |-> V}/Rho |- E -> E'
        ------
        env _ |- apply(closure(Rho, I, E), V) -> apply(closure(Rho, I, E'), V)

  [12]  val(V1)    val(V2)
        ------
        apply(closure(Rho, I, V1), V2) -> V1
`;
