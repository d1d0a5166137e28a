// The control operators at a tag. As in sections 4.4 and 4.5, each is an expansion into others.
// An operand that is a `lambda` has no free identifiers, so a signal can carry it anywhere.
import { rules } from "./rules.ts";

/** Rules 25 and 32 restated, and their relatives. */
export const taggedOperators = rules`
  [%abort-at]
        %abort-at(T, V) -> %leave(T, %aborted(V))

  [%abort]
        %abort(T, V) -> %abort-at(T, lambda(_, V))

  [%discard]
        %discard(T, F) -> %leave(T, %replace(apply(F, ())))

  [%composable-at]
        fresh-id(K)    fresh-id(X)
        Compose = lambda(X, binary(%compose(_, _), bv(K), bv(X)))
        ------
        %composable-at(T, F) -> %capture(T, lambda(K, apply(F, Compose)))

  [%compose]
        %compose(K, V) -> apply(K, %resumption(0, V))

  [%control-at]
        fresh-id(K)
        ------
        %control-at(T, F) ->
          %composable-at(T, lambda(K, unary(%discard(T, _), lambda(_, apply(F, bv(K))))))

  [%control0-at]
        fresh-id(K)
        ------
        %control0-at(T, F) ->
          %composable-at(T, lambda(K, unary(%abort-at(T, _), lambda(_, apply(F, bv(K))))))

  [%shift-at]
        fresh-id(K)    fresh-id(X)
        Resume = lambda(X, %prompt-at(T, lambda(_, apply(bv(K), bv(X)))))
        ------
        %shift-at(T, F) -> %control-at(T, lambda(K, apply(F, Resume)))

  [%shift0-at]
        fresh-id(K)    fresh-id(X)
        Resume = lambda(X, %prompt0-at(T, lambda(_, apply(bv(K), bv(X)))))
        ------
        %shift0-at(T, F) -> %control0-at(T, lambda(K, apply(F, Resume)))

  // A continuation of %callcc-at takes a thunk, to run in its hole.
  [%throw-to]
        %throw-to(C, V) -> throw-to(C, lambda(_, V))
`;

export const windingCallcc = rules`
  // The continuation remembers its winds up to T, as their number and a list that starts with them.
  [%callcc-at]
        Winds = (@subtract(N, @delimiter(Ts, T)), Ws)    fresh-id(K)    fresh-id(G)
        Throw = lambda(G, binary(%throw(T, Winds, _, _), bv(K), bv(G)))
        ------
        %tags Ts, %winds (N, Ws) |- %callcc-at(T, F) -> %capture(T, lambda(K, apply(F, seal(Throw))))

  [%throw-leave]
        M = @subtract(N, @delimiter(Ts, T))    @outermost((M, Ws), Winds) = false
        ------
        %tags Ts, %winds (N, Ws) |- %throw(T, Winds, K, G)
          -{%unwind some(%throw(T, Winds, K, G))}-> stuck

  // The thrower's M winds are all shared, so they are neither left nor entered.
  [%throw]
        M = @subtract(N, @delimiter(Ts, T))    @outermost((M, Ws), Winds) = true
        ------
        %tags Ts, %winds (N, Ws) |- %throw(T, Winds, K, G) ->
          %signal(T, %replace(apply(K, %resumption(M, apply(G, ())))))
`;

export const restatedRule34 = rules`
  // Rule 34 at a tag. Its hole takes a thunk, but F and each throw run where they do in rule 34.
  [%34] fresh-id(K)    fresh-id(G)    fresh-id(X)
        Throw = lambda(G, unary(%abort(T, _), apply(bv(K), bv(G))))
        Result = let-in(X, apply(F, seal(Throw)), lambda(_, bv(X)))
        ------
        %callcc-at(T, F) -> apply(%control-at(T, lambda(K, apply(bv(K), Result))), ())
`;
