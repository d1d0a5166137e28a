import { rules } from "./rules.ts";

export const operations = rules`
  // Op is a pure primitive such as @add, or a constructor such as #SOME(_) or (_, _).
  [unary-operand]
        E -> E'
        ------
        unary(Op, E) -> unary(Op, E')

  [unary]
        val(V)    Op(V) = W
        ------
        unary(Op, V) -> W

  [binary-left]
        E1 -> E1'
        ------
        binary(Op, E1, E2) -> binary(Op, E1', E2)

  [binary-right]
        val(V)    E -> E'
        ------
        binary(Op, V, E) -> binary(Op, V, E')

  [binary]
        val(V1)    val(V2)    Op(V1, V2) = W
        ------
        binary(Op, V1, V2) -> W

  // Any other number of operands is computed as a list.
  [nary-operands]
        E -> E'
        ------
        nary(Op, E) -> nary(Op, E')

  [nary]
        val(Vs)    @spread(Op, Vs) = W
        ------
        nary(Op, Vs) -> W
`;
