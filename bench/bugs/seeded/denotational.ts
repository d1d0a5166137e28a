import type { Bug } from "../bug.ts";

export const denotationalBugs: readonly Bug[] = [
  {
    name: "denotational-trail-order",
    description: "A `control` continuation's trail goes between its caller and the caller's trail",
    file: "packages/denotational/src/duba-harper/control.ts",
    correct: "append(τ, cons(κ1, τ1))",
    mistaken: "cons(κ1, append(τ, τ1))",
  },
  {
    name: "denotational-control-is-shift",
    description: "A `control` continuation runs under a delimiter of its own",
    file: "packages/denotational/src/duba-harper/control.ts",
    correct: "next(κ(v), append(τ, cons(κ1, τ1)), μ1)",
    mistaken: "next(κ(v), τ, { κ: κ1, τ: τ1, μ: μ1 })",
  },
  {
    name: "denotational-capture-pops-delimiter",
    description: "A capture removes its delimiter, as `shift0` does",
    file: "packages/denotational/src/duba-harper/control.ts",
    correct: "next(application(m, context, κ0), null, μ)",
    mistaken: "next(application(m, context, μ?.κ ?? κ0), μ?.τ ?? null, μ?.μ ?? null)",
  },
  {
    name: "denotational-letcc-undelimited",
    description: "`letcc` captures past the nearest delimiter",
    file: "packages/denotational/src/duba-harper/lambda-calculus.ts",
    correct: "reify(withTrail(κ, τ))",
    mistaken: "reify((v) => () => next(κ(v), τ, μ))",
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
    correct: "next(raising(packet), μ.τ, μ.μ)",
    mistaken: "next(raising(packet), null, μ.μ)",
  },
];
