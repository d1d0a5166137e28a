import type { Bug } from "../bug.ts";

export const machineBugs: readonly Bug[] = [
  {
    name: "machine-trail-order",
    description: "A `control` continuation's trail is appended after its caller's",
    file: "packages/abstract-machine/src/jumps.ts",
    correct:
      'join(trail, caller === top ? this.trail : join({ kind: "caller", next: caller }, this.trail))',
    mistaken:
      'join(caller === top ? this.trail : join({ kind: "caller", next: caller }, this.trail), trail)',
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
    file: "packages/abstract-machine/src/jumps.ts",
    correct: "this.trail = undefined; switch (jump.kind)",
    mistaken:
      'if (jump.kind === "throw") jump = { ...jump, target: { ...jump.target, trail: undefined } }; else this.trail = undefined; switch (jump.kind)',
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
    file: "packages/abstract-machine/src/jumps.ts",
    correct: "this.trail = undefined; switch (jump.kind)",
    mistaken: 'if (jump.kind !== "abort") this.trail = undefined; switch (jump.kind)',
  },
  {
    name: "machine-shift-tail-call",
    description: "A `shift` continuation called just inside a handler gets no delimiter",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: "next === top && !this.trail &&",
    mistaken: "next === top &&",
  },
  {
    name: "machine-delimiter-loses-trail",
    description: "Leaving a delimiter does not bring back the trail outside it",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: "this.trail = level.trail; this.meta = level.outer;",
    mistaken: "this.meta = level.outer;",
  },
  {
    name: "machine-rec-sees-earlier",
    description: "A recursive function cannot see the later ones of its group",
    file: "packages/abstract-machine/src/transitions.ts",
    correct: "new Clsr(lambdas[index]!, env)",
    mistaken: "new Clsr(lambdas[index]!, binding)",
  },
  {
    name: "machine-shares-one-wind",
    description: "A throw leaves and enters all but the outermost of the winds that it shares",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: "[a, b] = [i + 1, j + 1];",
    mistaken: "return [i + 1, j + 1];",
  },
  {
    name: "machine-prompt0-elided",
    description: "A `shift0` continuation called just inside a `prompt0` gets no delimiter",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: 'use === "prompt" && next === top',
    mistaken: "next === top",
  },
  {
    name: "machine-after-sees-inside",
    description: "On a jump, an `after` runs under the handlers and bindings inside its wind",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: 'const { mark } = this.pop(this.meta!); if (mark.kind === "wind")',
    mistaken:
      'const { trail } = this; const { mark } = this.pop(this.meta!); this.trail = join(trail, this.trail); if (mark.kind === "wind")',
  },
  {
    name: "machine-delimiter-hides-wind",
    description: "A throw shares no wind that lies inside a delimiter with another tag",
    file: "packages/abstract-machine/src/jumps.ts",
    correct: 'while (levels[at]?.mark.kind === "delimiter") at++; return at;',
    mistaken: 'return levels[at]?.mark.kind === "delimiter" ? Infinity : at;',
  },
];
