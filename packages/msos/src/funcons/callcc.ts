import { rules } from "./rules.ts";

/** Section 4.5, but for the last rule. */
export const abortAndCallcc = rules`
  [31]  E -> E'
        ------
        abort(E) -> abort(E')

  [32: escape]
        val(V)    fresh-id(I)
        ------
        abort(V) -> control(lambda(I, V))

  [33]  E -> E'
        ------
        callcc(E) -> callcc(E')
`;

/** Section 4.5, as printed. */
export const printedCallcc = rules`
  [34]  val(F)    fresh-id(K)    fresh-id(X)
        ------
        callcc(F) ->
          control(lambda(K, apply(bv(K), apply(F, lambda(X, abort(apply(bv(K), bv(X))))))))
`;

export const thunkedCallcc = rules`
  // Rule 34, passing thunks: F runs inside the captured context, and a throw leaves its own first.
  [callcc]
        val(F)    fresh-id(K)    fresh-id(X)
        Throw = lambda(X, control(lambda(_, apply(bv(K), lambda(_, bv(X))))))
        ------
        callcc(F) -> apply(control(lambda(K, apply(bv(K), lambda(_, apply(F, Throw))))), ())
`;

/** Duba and Harper's continuations, which are not functions. */
export const continuations = rules`
  [cnt] val(cnt(F))

  [letcc]
        letcc(I, E) -> callcc(lambda(I, let-in(I, seal(bv(I)), E)))

  [seal-operand]
        E -> E'
        ------
        seal(E) -> seal(E')

  [seal]
        val(F)
        ------
        seal(F) -> cnt(F)

  [throw-to-target]
        E1 -> E1'
        ------
        throw-to(E1, E2) -> throw-to(E1', E2)

  [throw-to-operand]
        val(V)    E -> E'
        ------
        throw-to(V, E) -> throw-to(V, E')

  [throw-to]
        val(V)
        ------
        throw-to(cnt(F), V) -> apply(F, V)
`;
