import type { Bug } from "../bug.ts";

export const blockTranslationBugs: readonly Bug[] = [
  {
    name: "to-block-trail-order",
    description: "Unwinding a spliced trail puts its remainder after the outer trail",
    file: "packages/cps/src/block/registers.ts",
    correct: "splice(tail(k), trail)",
    mistaken: "splice(trail, tail(k))",
  },
  {
    name: "to-block-capture-keeps-trail",
    description: "A capture or an abort drops the frames, but not the trail",
    file: "packages/cps/src/block/registers.ts",
    correct: 'assign("trail", empty, span), clearFrames(labels, span)',
    mistaken: "clearFrames(labels, span)",
  },
  {
    name: "to-block-argument-clobbered",
    description: "A throw overwrites the register `arg` before it reads its target",
    file: "packages/cps/src/block/labelled-code.ts",
    correct:
      'set("next", primitive("resumption", this.atom(end.operator))); set("arg", this.atom(end.operand));',
    mistaken:
      'set("arg", this.atom(end.operand)); set("next", primitive("resumption", this.atom(end.operator)));',
  },
  {
    name: "from-block-no-write-back",
    description: "A `var` argument is copied in, and not written back",
    file: "packages/block/src/block-to-core.ts",
    correct: "node.variables.map(variable)",
    mistaken: "node.variables.map(variable).map(newRef)",
  },
  {
    name: "from-block-value-aliased",
    description: "A variable passed by value shares its cell with the parameter",
    file: "packages/block/src/block-to-core.ts",
    correct: "node.values.map(newRef)",
    mistaken: 'node.values.map((each) => (each.kind === "variable" ? each : newRef(each)))',
  },
];
