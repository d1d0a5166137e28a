import type { Bug } from "../bug.ts";

export const msosBugs: readonly Bug[] = [
  {
    name: "msos-dynamic-scope",
    description: "Rule 11 runs a function's body in the caller's environment",
    file: "packages/msos/src/funcons/lambda.ts",
    correct: "env _ |- apply(closure(Rho, I, E), V) -> apply(closure(Rho, I, E'), V)",
    mistaken: "env Rho |- apply(closure(Own, I, E), V) -> apply(closure(Own, I, E'), V)",
  },
  {
    name: "msos-hole-is-variable",
    description: "Rule 20 marks the hole with `bv`, which a closure's environment hides",
    file: "packages/msos/src/funcons/control.ts",
    correct: "-> meta-bv(I)",
    mistaken: "-> bv(I)",
  },
  {
    name: "msos-control-is-shift",
    description: "Rule 23 puts a delimiter into the continuation",
    file: "packages/msos/src/funcons/control.ts",
    correct: "meta-let-in(I, bv(I), E')",
    mistaken: "prompt(meta-let-in(I, bv(I), E'))",
  },
  {
    name: "msos-shift-is-control",
    description: "Rule 25 leaves the delimiter out of the continuation",
    file: "packages/msos/src/funcons/shift.ts",
    correct: "reset(apply(bv(K), bv(X)))",
    mistaken: "apply(bv(K), bv(X))",
  },
  {
    name: "msos-throw-keeps-handlers",
    description: "A throw runs its target inside the thrower's context, and only then aborts",
    file: "packages/msos/src/funcons/callcc.ts",
    correct: "control(lambda(_, apply(bv(K), lambda(_, bv(X)))))",
    mistaken: "abort(apply(bv(K), lambda(_, bv(X))))",
  },
  {
    name: "msos-assign-gives-value",
    description: "An assignment gives the value that it stored",
    file: "packages/msos/src/funcons/effects.ts",
    correct: "-> <(), store",
    mistaken: "-> <V, store",
  },
  {
    name: "msos-reentry-new-wind",
    description:
      "A wind that is entered again loses its identity, so a later throw does not share it",
    file: "packages/msos/src/funcons/winds.ts",
    correct: "%wind(W, Before, After, apply(K, %resumption(0, E)))",
    mistaken: "%wind(entered, Before, After, apply(K, %resumption(0, E)))",
  },
  {
    name: "msos-shift0-resumes-under-prompt",
    description:
      "The continuation of `shift0` puts back a `prompt`, which no later `shift0` removes",
    file: "packages/msos/src/funcons/jumps.ts",
    correct: "lambda(X, %prompt0-at(T,",
    mistaken: "lambda(X, %prompt-at(T,",
  },
  {
    name: "msos-stale-environment",
    description: "The interpreter returns to a frame without its bindings",
    file: "packages/msos/src/shortcuts/machine.ts",
    correct: "this.inherited = isCurrent ? frame.inherited : this.movedHere(frame.inherited);",
    mistaken: "",
  },
  {
    name: "msos-outermost-watcher",
    description: "The interpreter takes a signal to the outermost frame that watches it",
    file: "packages/msos/src/shortcuts/stack.ts",
    correct: "for (let at = this.watchers.length - 1; at >= 0; at--)",
    mistaken: "for (let at = 0; at < this.watchers.length; at++)",
  },
  {
    name: "msos-index-oldest-wins",
    description: "In the index of a long environment, a shadowed binding wins",
    file: "packages/msos/src/terms/finite-map.ts",
    correct: "links.reverse()",
    mistaken: "links",
  },
];
