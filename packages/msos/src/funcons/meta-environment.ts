import { rules } from "./rules.ts";

/** Figure 3. A `meta-bv` marks the hole of a continuation, so looking it up is a resumption. */
export const metaEnvironment = rules`
  inherited meta-env = {}

  [15: resume]
        Rho(I) = V
        ------
        meta-env Rho |- meta-bv(I) -> V

  [16]  E1 -> E1'
        ------
        meta-let-in(I, E1, E2) -> meta-let-in(I, E1', E2)

  [17]  val(V)    meta-env {I |-> V}/Rho |- E -> E'
        ------
        meta-env Rho |- meta-let-in(I, V, E) -> meta-let-in(I, V, E')

  [18]  val(V1)    val(V2)
        ------
        meta-let-in(I, V1, V2) -> V2
`;
