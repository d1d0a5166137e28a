import { rules } from "./rules.ts";

/** Dynamic binding is an inherited entity that no closure keeps. No other module mentions it. */
export const bindings = rules`
  inherited %bindings = {}

  [%with-binding]
        %with-binding(Key, V, F) -> %bind(@label(Key), V, apply(F, ()))

  [%bind-body]
        %bindings {Key |-> V}/Bs |- E -> E'
        ------
        %bindings Bs |- %bind(Key, V, E) -> %bind(Key, V, E')

  [%bind-value]
        val(W)
        ------
        %bind(Key, V, W) -> W

  [%binding-of]
        Bs(@label(Key)) = V
        ------
        %bindings Bs |- %binding-of(Key, Otherwise) -> V

  [%binding-of-none]
        L = @label(Key)    not Bs(L) = _
        ------
        %bindings Bs |- %binding-of(Key, Otherwise) -> Otherwise
`;
