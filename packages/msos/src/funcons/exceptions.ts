import { rules } from "./rules.ts";

/** Figure 1. */
export const exceptions = rules`
  signal exc

  [1]   E -> E'
        ------
        throw(E) -> throw(E')

  [2: raise]
        val(V)
        ------
        throw(V) -{exc some(V)}-> stuck

  [3]   E -{exc none}-> E'
        ------
        catch(E, H) -{exc none}-> catch(E', H)

  [4]   E -{exc some(V)}-> E'
        ------
        catch(E, H) -{exc none}-> apply(H, V)

  [5]   val(V)
        ------
        catch(V, H) -> V
`;

/** Section 4.6: exceptions share the delimiter and the signal of `control`. */
export const encodedExceptions = rules`
  [1]   E -> E'
        ------
        throw(E) -> throw(E')

  [thrown]
        val(thrown(V))

  [throw-encoded: raise]
        val(V)
        ------
        throw(V) -> control(lambda(_, thrown(V)))

  [catch-encoded]
        catch(E, H) -> inspect(prompt(E), H)

  [inspect-body]
        E -> E'
        ------
        inspect(E, H) -> inspect(E', H)

  [inspect-thrown]
        inspect(thrown(V), H) -> apply(H, V)

  [inspect-value]
        val(V)    not V = thrown(_)
        ------
        inspect(V, H) -> V
`;
