import { rules } from "./rules.ts";

export const branching = rules`
  [seq-first]
        E1 -> E1'
        ------
        seq(E1, E2) -> seq(E1', E2)

  [seq] val(V)
        ------
        seq(V, E) -> E

  [if-test]
        E -> E'
        ------
        if(E, E1, E2) -> if(E', E1, E2)

  [if-true]
        if(true, E1, E2) -> E1

  [if-false]
        if(false, E1, E2) -> E2

  [case-subject]
        E -> E'
        ------
        case(E, Arms) -> case(E', Arms)

  // P is a constructor with an identifier for each field, such as [x | xs].
  [case-match]
        val(V)    @bind(P, V, Rho) = Rho'
        ------
        env Rho |- case(V, arm(P, E, Arms)) -> scope(Rho', E)

  [case-next]
        val(V)    not @bind(P, V, Rho) = _
        ------
        env Rho |- case(V, arm(P, E, Arms)) -> case(V, Arms)

  [case-otherwise]
        val(V)
        ------
        case(V, otherwise(E)) -> E
`;
