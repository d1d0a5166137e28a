// The control operators. The driver runs a routine when the program's code has left with a request,
// and the routine puts in its place a request for what is to run next.
import { constructorTag, core, type Tag } from "@concord/core";
import type { BlockExpression, Identifier, Statement } from "../syntax.ts";
import { assign, dispatch, field, hasTag, ifThenElse, part, primitive } from "./build.ts";
import {
  type AtMark,
  delimit,
  delimiters,
  empty,
  handlerTag,
  join,
  keepCaller,
  outOfDelimiter,
  outOfSegment,
  segment,
  segments,
} from "./context.ts";
import {
  answer,
  ask,
  asked,
  type BasicRoutine,
  enter,
  firstCodeLabel,
  labelOf,
  noFrames,
  resume,
  type Routine,
  routineLabel,
  stop,
  store,
} from "./registers.ts";

/** A block program cannot raise an exception, so its `answer` says how the term ended. */
export const returnedTag = constructorTag("Returned", 1);
export const raisedTag = constructorTag("Raised", 1);

export const halt = (ending: Tag): Statement[] => [
  assign(answer, core.construct(ending, [primitive("resolve", store, asked.arg)])),
  ask({ pc: stop, env: core.unit, arg: core.unit }, noFrames),
];

/** The context of the request, as far as the nearest delimiter. */
const captured = core.tuple([asked.frames, segments]);

/** When that is resumed, it is the request's `env`. */
const resumed = { frames: field(0, asked.env), segments: field(1, asked.env) };

const asFunction = (routine: Routine): BlockExpression =>
  primitive("closure", labelOf(routine), captured);

export const catchAt: AtMark = (mark, waiting) => [
  ifThenElse(hasTag(handlerTag, mark), [enter(part(handlerTag, 0, mark), asked.arg, waiting)], []),
];

export const installHandler = [
  assign(segments, segment(core.construct(handlerTag, [asked.env]), asked.frames, segments)),
  enter(asked.arg, core.unit),
];

function codeOf(routine: BasicRoutine): Statement[] {
  const { arg, frames } = asked;
  switch (routine) {
    case "return":
      return outOfSegment(
        (_mark, waiting) => [resume(waiting, arg)],
        outOfDelimiter((waiting) => [resume(waiting, arg)], halt(returnedTag)),
      );
    case "raise": // Until it meets a handler the request stands, and is served again.
      return outOfSegment(
        catchAt,
        outOfDelimiter(() => [], halt(raisedTag)),
      );
    case "handle":
      return installHandler;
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
        keepCaller(frames),
        assign(segments, join(resumed.segments, segments)),
        resume(resumed.frames, arg),
      ];
    case "resume-shift":
      return [delimit(frames), ...codeOf("throw")];
  }
}

/** A way to keep the context, with the routines that work on it. */
export interface Driver<Served extends Routine = Routine> {
  /** What it needs besides `segments`, with the initial values. */
  readonly variables: readonly (readonly [Identifier, BlockExpression])[];
  /** The routines that may run as a result of each. */
  readonly uses: Readonly<Partial<Record<Served, readonly Served[]>>>;
  /** Runs the routine that `request` asks for, which is among those `needed`, if it asks for one. */
  serve(this: void, needed: readonly Served[]): Statement;
}

export function server<Served extends Routine>(
  codeOf: (routine: Served) => Statement[],
): Driver<Served>["serve"] {
  // They are the same in every program, and larger than most programs that a fuzzer makes.
  const written: Partial<Record<Served, readonly Statement[]>> = {};
  return (needed) =>
    dispatch(asked.pc, [
      ...needed
        .map((each) => ({ label: routineLabel(each), code: (written[each] ??= codeOf(each)) }))
        .sort((a, b) => a.label - b.label),
      { label: firstCodeLabel, code: [{ kind: "skip" }] },
    ]);
}

export const basicDriver: Driver<BasicRoutine> = {
  variables: [[delimiters, empty]],
  uses: { "letcc-function": ["throw"], control: ["resume-control"], shift: ["resume-shift"] },
  serve: server(codeOf),
};
