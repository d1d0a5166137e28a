import type { Bug } from "../bug.ts";

export const denotationalBugs: readonly Bug[] = [
  {
    name: "denotational-trail-order",
    description: "A `control` continuation's trail goes between its caller and the caller's trail",
    file: "packages/denotational/src/duba-harper/contexts.ts",
    correct: "enter(C, C.layers, c, cons(κ1, τ1), μ)",
    mistaken: "enter({ ...C, τ: cons(κ1, C.τ) }, C.layers, c, τ1, μ)",
  },
  {
    name: "denotational-control-is-shift",
    description: "A `control` continuation runs under a delimiter of its own",
    file: "packages/denotational/src/duba-harper/control.ts",
    correct: 'term.kind === "shift" ? under(defaultPrompt) : compose',
    mistaken: "under(defaultPrompt)",
  },
  {
    name: "denotational-capture-pops-delimiter",
    description: "A capture removes its delimiter, as `shift0` does",
    file: "packages/denotational/src/duba-harper/control.ts",
    correct: "leave(t, call(m, reify(upTo(t, κ, τ, μ))), μ)",
    mistaken: "next(call(m, reify(upTo(t, κ, τ, μ)))(μ?.κ ?? κ0), μ?.τ ?? null, μ?.μ ?? null)",
  },
  {
    name: "denotational-letcc-undelimited",
    description: "`letcc` captures past the nearest delimiter",
    file: "packages/denotational/src/duba-harper/lambda-calculus.ts",
    correct: "resuming(C, term, clock);",
    mistaken: "(v) => () => next(κ(v), τ, μ);",
  },
  {
    name: "denotational-operand-first",
    description: "An application evaluates its operand before a compound operator",
    file: "packages/denotational/src/duba-harper/lambda-calculus.ts",
    correct: "M(ρ, (m) => N(ρ, applying(m, κ)))",
    mistaken: "N(ρ, (n) => M(ρ, (m) => application(m, n, κ)))",
  },
  {
    name: "denotational-throw-checks-early",
    description: "`throw` checks its target before it evaluates its operand",
    file: "packages/denotational/src/duba-harper/lambda-calculus.ts",
    correct: "N(ρ, throwing(m))",
    mistaken: "(m instanceof Cnt ? N(ρ, throwing(m)) : throwing(m)(m))",
  },
  {
    name: "denotational-shared-operands",
    description: "All the resumptions of an operation fill in one array of operands",
    file: "packages/denotational/src/duba-harper/data.ts",
    correct: "const operands = new Array<Value>(Ms.length);",
    mistaken: "const operands = before ? (before.array ??= []) : [];",
  },
  {
    name: "denotational-raise-skips-handlers",
    description: "An exception that leaves a delimiter skips the handlers just outside it",
    file: "packages/denotational/src/duba-harper/trail.ts",
    correct: "again, μ.τ, μ.μ)",
    mistaken: "again, null, μ.μ)",
  },
  {
    name: "denotational-throw-shares-no-wind",
    description: "A throw leaves and enters again the winds that it shares with its target",
    file: "packages/denotational/src/duba-harper/contexts.ts",
    correct: "L?.mark !== ours.mark",
    mistaken: "true",
  },
  {
    name: "denotational-shift0-resumes-under-prompt",
    description:
      "A `shift0` continuation runs under a `prompt`, which no later `shift0` can remove",
    file: "packages/denotational/src/duba-harper/contextual.ts",
    correct: "under(prompt0(t))",
    mistaken: "under(prompt(t))",
  },
];
