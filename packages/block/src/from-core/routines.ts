// The control operators. The driver runs a routine when the program's code has left with a request,
// and the routine puts in its place a request for what is to run next.
import { constructorTag, core, type Tag } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { assign, dispatch, field, hasTag, ifThenElse, part, primitive } from "./build.ts";
import {
  areNoFrames,
  delimit,
  empty,
  handlerTag,
  join,
  seam,
  segment,
  segments,
  stepOut,
} from "./context.ts";
import {
  answer,
  ask,
  asked,
  firstCodeLabel,
  noFrames,
  resume,
  type Routine,
  routineLabel,
  routines,
  stop,
  store,
} from "./registers.ts";

/** A block program cannot raise an exception, so its `answer` says how the term ended. */
const returnedTag = constructorTag("Returned", 1);
export const raisedTag = constructorTag("Raised", 1);

const enter = (closure: BlockExpression, arg: BlockExpression, waiting = noFrames): Statement =>
  ask({ pc: primitive("codeOf", closure), env: primitive("environmentOf", closure), arg }, waiting);

const halt = (ending: Tag): Statement[] => [
  assign(answer, core.construct(ending, [primitive("resolve", store, asked.arg)])),
  ask({ pc: stop, env: core.unit, arg: core.unit }, noFrames),
];

/** The context of the request, as far as the nearest delimiter. */
const captured = core.tuple([asked.frames, segments]);

/** When that is resumed, it is the request's `env`. */
const resumed = { frames: field(0, asked.env), segments: field(1, asked.env) };

const asFunction = (routine: Routine): BlockExpression =>
  primitive("closure", core.constant(routineLabel(routine)), captured);

function codeOf(routine: Routine): Statement[] {
  const { env, arg, frames } = asked;
  switch (routine) {
    case "return":
      return stepOut({
        atMark: (_mark, waiting) => [resume(waiting, arg)],
        atDelimiter: (waiting) => [resume(waiting, arg)],
        atEnd: halt(returnedTag),
      });
    case "raise": // Until it meets a handler the request stands, and is served again.
      return stepOut({
        atMark: (mark, waiting) => [
          ifThenElse(
            hasTag(handlerTag, mark),
            [enter(part(handlerTag, 0, mark), arg, waiting)],
            [],
          ),
        ],
        atDelimiter: () => [],
        atEnd: halt(raisedTag),
      });
    case "handle": {
      const mark = core.construct(handlerTag, [env]);
      return [assign(segments, segment(mark, frames, segments)), enter(arg, core.unit)];
    }
    case "prompt":
      return [delimit(frames), enter(arg, core.unit)];
    case "abort":
      return [assign(segments, empty), resume(noFrames, arg)];
    case "letcc":
      return [enter(arg, primitive("continuation", captured), frames)];
    case "letcc-function":
      return [enter(arg, asFunction("throw"), frames)];
    case "control":
      return [enter(arg, asFunction("resume-control")), assign(segments, empty)];
    case "shift":
      return [enter(arg, asFunction("resume-shift")), assign(segments, empty)];
    case "throw":
      return [assign(segments, resumed.segments), resume(resumed.frames, arg)];
    case "resume-control":
      return [
        assign(
          segments,
          core.ifThenElse(areNoFrames(frames), segments, segment(seam, frames, segments)),
        ),
        assign(segments, join(resumed.segments, segments)),
        resume(resumed.frames, arg),
      ];
    case "resume-shift":
      return [delimit(frames), ...codeOf("throw")];
  }
}

/** The routine that runs when the function that a capture makes is applied. */
export const resumers: Readonly<Partial<Record<Routine, Routine>>> = {
  "letcc-function": "throw",
  control: "resume-control",
  shift: "resume-shift",
};

/** They are the same in every program, and larger than most programs that a fuzzer makes. */
const written: Partial<Record<Routine, readonly Statement[]>> = {};

/** Runs the routine that `request` asks for, which is among those `needed`, if it asks for one. */
export const serve = (needed: ReadonlySet<Routine>): Statement =>
  dispatch(asked.pc, [
    ...routines
      .filter((routine) => needed.has(routine))
      .map((each) => ({ label: routineLabel(each), code: (written[each] ??= codeOf(each)) })),
    { label: firstCodeLabel, code: [{ kind: "skip" }] },
  ]);
