import type { Bug } from "../bug.ts";

export const cpsBugs: readonly Bug[] = [
  {
    name: "cps-trail-order",
    description: "A `control` continuation's trail is appended after its caller's",
    file: "packages/cps/src/javascript/runtime.ts",
    correct: "append(trail, caller)",
    mistaken: "append(caller, trail)",
  },
  {
    name: "cps-throw-keeps-handlers",
    description: "`throw` puts the target's handlers on top of the thrower's",
    file: "packages/cps/src/javascript/runtime.ts",
    correct: "this.trail = target.trail;",
    mistaken: "this.trail = append(target.trail, this.trail);",
  },
  {
    name: "cps-delimiter-elided",
    description: "A delimiter just inside a handler is left out",
    file: "packages/cps/src/javascript/runtime.ts",
    correct: "k === this.done && !this.trail",
    mistaken: "k === this.done",
  },
  {
    name: "cps-stale-global",
    description: "A top-level `val` that can be re-entered is kept in one global slot",
    file: "packages/cps/src/normal-form/globals.ts",
    correct: "first < 0 ? declarations.length : first",
    mistaken: "first < 0 ? declarations.length : first + 1",
  },
  {
    name: "cps-handler-not-live",
    description: "Liveness forgets the variables that only a handler uses",
    file: "packages/cps/src/normal-form/liveness.ts",
    correct: "for (const variable of step.live) live.add(variable);",
    mistaken: "",
  },
  {
    name: "cps-abort-is-direct",
    description: "A function that aborts is compiled in direct style",
    file: "packages/cps/src/javascript/direct-style.ts",
    correct: 'case "abort":\n      return false;',
    mistaken: 'return false;\n    case "abort":',
  },
  {
    name: "cps-loop-assigns-in-turn",
    description: "A self tail call assigns its parameters one after another",
    file: "packages/cps/src/javascript/statements.ts",
    correct: "`const next${at} = ${value};`",
    mistaken: "`const next${at} = v${parameters[at].id} = ${value};`",
  },
  {
    name: "cps-knot-untied",
    description: "A local closure never gets the later functions of its group",
    file: "packages/cps/src/javascript/statements.ts",
    correct: "held] of knots)",
    mistaken: "held] of [])",
  },
  {
    name: "cps-negative-mod",
    description: "`mod` of a negative number is JavaScript's `%`",
    file: "packages/cps/src/javascript/operations.ts",
    correct: "&& ${a} >= 0 && ${b} > 0 ? ${a} %",
    mistaken: "&& ${b} > 0 ? ${a} %",
  },
  {
    name: "cps-negative-overflow",
    description: "Arithmetic checks for overflow only upwards",
    file: "packages/cps/src/javascript/operations.ts",
    correct: "=== (${exact} | 0) ?",
    mistaken: "< 2 ** 31 ?",
  },
];
