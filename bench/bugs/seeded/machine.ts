import type { Bug } from "../bug.ts";

export const machineBugs: readonly Bug[] = [
  {
    name: "machine-trail-order",
    description: "A `control` continuation's trail is appended after its caller's",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: 'join(trail, next === top ? this.trail : join({ kind: "caller", next }, this.trail))',
    mistaken: 'join(next === top ? this.trail : join({ kind: "caller", next }, this.trail), trail)',
  },
  {
    name: "machine-trail-rotation",
    description: "Taking a segment off a nested trail reorders the others",
    file: "packages/abstract-machine/src/trail.ts",
    correct: "join(trail.outer, others)",
    mistaken: "join(others, trail.outer)",
  },
  {
    name: "machine-throw-keeps-handlers",
    description: "`throw` keeps the thrower's handlers, and not the target's",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "this.trail = frame.target.trail;",
    mistaken: "",
  },
  {
    name: "machine-stale-environment",
    description: "A re-entered `val` goes on in the environment of its first entry",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "bind(frame.env, frame.code.name, value)",
    mistaken: "(frame.extended ??= bind(frame.env, frame.code.name, value))",
  },
  {
    name: "machine-abort-keeps-trail",
    description: "`abort` drops the frames, but not the trail",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: 'case "abort": this.trail = undefined;',
    mistaken: 'case "abort":',
  },
  {
    name: "machine-shift-tail-call",
    description: "A `shift` continuation called just inside a handler gets no delimiter",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "if (next !== top || this.trail)",
    mistaken: "if (next !== top)",
  },
  {
    name: "machine-delimiter-loses-trail",
    description: "Leaving a delimiter does not bring back the trail outside it",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "this.trail = trail; this.meta = outer;",
    mistaken: "this.meta = outer;",
  },
  {
    name: "machine-rec-sees-earlier",
    description: "A recursive function cannot see the later ones of its group",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "new Clsr(lambdas[index]!, env)",
    mistaken: "new Clsr(lambdas[index]!, binding)",
  },
];
