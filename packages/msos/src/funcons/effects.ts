import { rules } from "./rules.ts";

export const store = rules`
  mutable store = {}

  [ref-operand]
        E -> E'
        ------
        ref(E) -> ref(E')

  [ref] val(V)    fresh-loc(L)
        ------
        <ref(V), store Sigma> -> <L, store {L |-> V}/Sigma>

  [deref-operand]
        E -> E'
        ------
        deref(E) -> deref(E')

  [deref]
        val(L)    Sigma(L) = V
        ------
        <deref(L), store Sigma> -> <V, store Sigma>

  [assign-left]
        E1 -> E1'
        ------
        assign(E1, E2) -> assign(E1', E2)

  [assign-right]
        val(V)    E -> E'
        ------
        assign(V, E) -> assign(V, E')

  [assign]
        val(L)    val(V)    Sigma(L) = _
        ------
        <assign(L, V), store Sigma> -> <(), store {L |-> V}/Sigma>
`;

export const printing = rules`
  output out

  [print-operand]
        E -> E'
        ------
        print(E) -> print(E')

  [print]
        val(V)    @as-string(V) = S
        ------
        print(V) -{out [S]}-> ()
`;
