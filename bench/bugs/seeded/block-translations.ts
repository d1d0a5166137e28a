import type { Bug } from "../bug.ts";

export const blockTranslationBugs: readonly Bug[] = [
  {
    name: "to-block-trail-order",
    description: "A composed context's segments go outside those of its caller",
    file: "packages/block/src/from-core/context.ts",
    correct: "core.construct(joinedTag, [inner, outer])",
    mistaken: "core.construct(joinedTag, [outer, inner])",
  },
  {
    name: "to-block-capture-keeps-trail",
    description: "`shift` drops the frames, but not the segments outside them",
    file: "packages/block/src/from-core/routines.ts",
    correct: 'asFunction("resume-shift")), assign(segments, empty)]',
    mistaken: 'asFunction("resume-shift"))]',
  },
  {
    name: "to-block-argument-clobbered",
    description: "A tail call overwrites the register `arg` before it reads its function",
    file: "packages/block/src/from-core/writer.ts",
    correct: "target.arg !== arg && readsArg(target.env)",
    mistaken: "false",
  },
  {
    name: "to-block-mark-forgets-callers",
    description: "A call is marked with its own frame, and not with those of its callers",
    file: "packages/block/src/from-core/writer.ts",
    correct: "core.tuple([label, frames,",
    mistaken: 'core.tuple([label, core.tuple([this.labels.routine("return"), frames]),',
  },
  {
    name: "to-block-frame-not-popped",
    description: "After a resumed frame has made a call, the frame of that call is not popped",
    file: "packages/block/src/from-core/registers.ts",
    correct: "assign(frames, field(1, env))",
    mistaken: "assign(frames, env)",
  },
  {
    name: "to-block-throw-keeps-handlers",
    description: "A throw leaves the calls in progress, but keeps the thrower's handlers",
    file: "packages/block/src/from-core/routines.ts",
    correct: "[assign(segments, resumed.segments), resume(resumed.frames, arg)]",
    mistaken: "[resume(resumed.frames, arg)]",
  },
  {
    name: "to-block-shared-wind-reentered",
    description: "A throw runs the `before` of a wind that it never left",
    file: "packages/block/src/from-core/winding.ts",
    correct: "entry(destination, asked.arg, shared)",
    mistaken: "entry(destination, asked.arg)",
  },
  {
    name: "to-block-shift0-resumes-under-prompt",
    description: "The continuation of `shift0` is called under a `prompt`, and not a `prompt0`",
    file: "packages/block/src/from-core/tagged-routines.ts",
    correct: "delimited(goes)",
    mistaken: "delimited(stays)",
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
