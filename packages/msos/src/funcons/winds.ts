import { rules } from "./rules.ts";

/** A wind must see every signal that takes its body away, so it has a rule for each. */
export const winds = rules`
  [%dynamic-wind]
        fresh-id(W)
        ------
        %dynamic-wind(Before, F, After) ->
          seq(apply(Before, ()), %wind(W, Before, After, apply(F, ())))

  [%wind-body]
        %winds (@add(N, 1), [W | Ws]) |- E -{%control none, %unwind none, exc none}-> E'
        ------
        %winds (N, Ws) |- %wind(W, Before, After, E) -{%control none, %unwind none, exc none}->
          %wind(W, Before, After, E')

  [%wind-value]
        val(V)
        ------
        %wind(W, Before, After, V) -> seq(apply(After, ()), V)

  [%wind-leave: escape]
        %winds (@add(N, 1), [W | Ws]) |- E -{%unwind some(Jump)}-> E'
        ------
        %winds (N, Ws) |- %wind(W, Before, After, E) -{%unwind none}-> seq(apply(After, ()), Jump)

  [%wind-raise]
        %winds (@add(N, 1), [W | Ws]) |- E -{exc some(V)}-> E'
        ------
        %winds (N, Ws) |- %wind(W, Before, After, E) -{exc none}-> seq(apply(After, ()), %pass-on(V))

  // Rule 2, under a name by which a trace can tell it from a new exception.
  [%pass-on]
        %pass-on(V) -{exc some(V)}-> stuck

  // Only a throw that shares this wind asks for a replacement from inside it.
  [%wind-shared]
        %winds (@add(N, 1), [W | Ws]) |- E -{%control some(T, %replace(New), _)}-> E'
        ------
        %winds (N, Ws) |- %wind(W, Before, After, E) -{%control none}-> %signal(T, %replace(New))

  // The wind takes the context inside it, and asks again. So a resumption comes to it first.
  [%wind-capture: capture]
        %winds (@add(N, 1), [W | Ws]) |- E -{%control some(T, %copy(M, F), I)}-> E'
        K = closure(Rho, I, meta-let-in(I, bv(I), E'))
        ------
        env Rho, %winds (N, Ws) |- %wind(W, Before, After, E) -{%control none}->
          %rewind(W, Before, After, K, %signal(T, %copy(M, F)))

  [%rewind-operand]
        E -> E'
        ------
        %rewind(W, Before, After, K, E) -> %rewind(W, Before, After, K, E')

  [%rewind-enter: resume]
        %rewind(W, Before, After, K, %resumption(0, E)) ->
          seq(apply(Before, ()), %wind(W, Before, After, apply(K, %resumption(0, E))))

  [%rewind-shared]
        not M = 0
        ------
        %rewind(W, Before, After, K, %resumption(M, E)) ->
          %wind(W, Before, After, apply(K, %resumption(@subtract(M, 1), E)))
`;
