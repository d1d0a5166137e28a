// Tagged delimiters, after Flatt, Yu, Findler and Felleisen. The operators of jumps.ts are made of
// the two here: `%capture` and `%leave`. All count winds, whose own rules are in winds.ts.
import { rules } from "./rules.ts";

/** Freshness goes through `fresh-id`, so that a transition depends only on its left. */
export const labels = rules`
  // Make is @newTag or @newKey.
  [%new-label]
        fresh-id(I)
        ------
        %new-label(Make, V) -> @numbered(Make(V), I)
`;

/** Rules 20-23, restated. */
export const taggedDelimiters = rules`
  // How many winds are around a term, and their identities, innermost first.
  inherited %winds = (0, [])
  // For each tag, how many winds are around its nearest delimiter.
  inherited %tags = {}
  // A tag, a request to its delimiter, and the identifier of the hole.
  signal %control

  [%signal]
        fresh-id(I)
        ------
        %signal(T, Request) -{%control some(T, Request, I)}-> meta-bv(I)

  [%delimit-value]
        val(V)
        ------
        %delimit(T, H, V) -> V

  [%delimit-prompt]
        %tags {T |-> N}/Ts |- E -{%control none}-> E'
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, %again, E) -{%control none}-> %delimit(T, %again, E')

  [%delimit-handler]
        %tags {T |-> N}/Ts |- E -{%control none}-> E'
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, %handler(F), E) -{%control none}->
          %delimit(T, %handler(F), E')

  [%delimit-other]
        %tags {T |-> N}/Ts |- E -{%control some(Other, _, _)}-> E'    not Other = T
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, H, E) -> %delimit(T, H, E')

  // Rule 23, but it puts the context straight back, with its M winds, and applies F in the hole.
  [%delimit-capture: capture]
        %tags {T |-> N}/Ts |- E -{%control some(T, %copy(M, F), I)}-> E'
        K = closure(Rho, I, meta-let-in(I, bv(I), E'))
        ------
        env Rho, %tags Ts, %winds (N, _) |- %delimit(T, H, E) -{%control none}->
          %delimit(T, H, apply(K, %resumption(M, apply(F, K))))

  [%delimit-replace: escape]
        %tags {T |-> N}/Ts |- E -{%control some(T, %replace(New), _)}-> E'
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, H, E) -{%control none}-> %delimit(T, H, New)

  [%delimit-abort-prompt: escape]
        %tags {T |-> N}/Ts |- E -{%control some(T, %aborted(V), _)}-> E'
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, %again, E) -{%control none}->
          %delimit(T, %again, apply(V, ()))

  [%delimit-abort-handler: escape]
        %tags {T |-> N}/Ts |- E -{%control some(T, %aborted(V), _)}-> E'
        ------
        %tags Ts, %winds (N, _) |- %delimit(T, %handler(F), E) -{%control none}-> apply(F, V)

  [%prompt-at]
        %prompt-at(T, F) -> %delimit(@label(T), %again, apply(F, ()))

  [%handle-at]
        %handle-at(T, F, G) -> %delimit(@label(T), %handler(G), apply(F, ()))

  [%prompt0-at]
        fresh-id(G)
        ------
        %prompt0-at(T, F) -> %handle-at(T, F, lambda(G, apply(bv(G), ())))

  [%has-prompt]
        Ts(@label(T)) = _
        ------
        %tags Ts |- %has-prompt(T) -> true

  [%has-no-prompt]
        L = @label(T)    not Ts(L) = _
        ------
        %tags Ts |- %has-prompt(T) -> false
`;

export const capturingAndLeaving = rules`
  // What to do in place of the innermost wind, once that has been left.
  signal %unwind

  // What a context is applied to: E runs in its hole, and its M outermost winds run no thunk.
  [%resumption]
        val(%resumption(M, E))

  // Applies F to the context up to T, and removes nothing.
  [%capture]
        M = @subtract(N, @delimiter(Ts, T))
        ------
        %tags Ts, %winds (N, _) |- %capture(T, F) -> %run(%signal(T, %copy(M, F)))

  [%run-operand]
        E -> E'
        ------
        %run(E) -> %run(E')

  [%run]
        %run(%resumption(_, E)) -> E

  // Leaves the winds up to T one at a time, and then makes a request of the delimiter.
  [%leave-wind]
        Outside = @delimiter(Ts, T)    not Outside = N
        ------
        %tags Ts, %winds (N, _) |- %leave(T, Request) -{%unwind some(%leave(T, Request))}-> stuck

  [%leave]
        @delimiter(Ts, T) = N
        ------
        %tags Ts, %winds (N, _) |- %leave(T, Request) -> %signal(T, Request)
`;
