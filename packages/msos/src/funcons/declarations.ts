import { rules } from "./rules.ts";

export const declarations = rules`
  [let-bound]
        E1 -> E1'
        ------
        let-in(I, E1, E2) -> let-in(I, E1', E2)

  [let-body]
        val(V)    env {I |-> V}/Rho |- E -> E'
        ------
        env Rho |- let-in(I, V, E) -> let-in(I, V, E')

  [let-value]
        val(V1)    val(V2)
        ------
        let-in(I, V1, V2) -> V2

  // Each of Functions is a triple: a name, a parameter and a body.
  [let-rec]
        Rho' = @recursive(closure, Functions, Rho)
        ------
        env Rho |- let-rec(Functions, E) -> scope(Rho', E)

  [scope-body]
        env Rho |- E -> E'
        ------
        env _ |- scope(Rho, E) -> scope(Rho, E')

  [scope-value]
        val(V)
        ------
        scope(Rho, V) -> V
`;
