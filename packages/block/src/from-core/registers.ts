// The variables of a translated program, and the labels of its code.
import {
  type ContextualKind,
  contextualOperands,
  type ControlEvent,
  core,
  Data,
  recordTag,
  type Span,
  tupleTag,
  unit,
} from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { assign, field, primitive } from "./build.ts";

/** The label of the code to run, and its operand. */
export const [pc, arg] = [core.variable("pc"), core.variable("arg")];
/** The free variables of that code: the environment of a closure, or a frame. */
export const env = core.variable("env");
/** What waits for its value. A frame is the tuple (label, next frame, live variables...). */
export const frames = core.variable("frames");
/** A record of the four above. It is all that passes between the program's code and the driver. */
export const request = core.variable("request");
/** A persistent map from locations to values. */
export const store = core.variable("store");
/** The result of a call, and at last of the program. Between results it is free for any use. */
export const answer = core.variable("answer");
/** Few, since every call has them all. Code that needs more moves its variables into `env`. */
export const temporaries = ["t1", "t2", "t3"].map((name) => core.variable(name));

/** What only the driver can do, because it holds the context beyond `frames`. */
const basicRoutines = [
  ...["return", "raise", "handle", "prompt", "abort"],
  ...["letcc", "letcc-function", "control", "shift"],
  ...["throw", "resume-control", "resume-shift"],
] as const;

/** What a program with tags, winds or bindings needs besides: its operators, and their parts. */
const taggedRoutines = [
  ...(Object.keys(contextualOperands) as ContextualKind[]),
  ...["jump", "enter", "proceed", "aborted", "apply", "call-thunk", "value-thunk"],
] as const;

export type BasicRoutine = (typeof basicRoutines)[number];
export type Routine = BasicRoutine | (typeof taggedRoutines)[number];

/**
 * In `pc`, it ends the loop that is running. The basic routines come next, and then the program's
 * code. The other routines have the labels below it.
 */
export const stop = core.constant(0);
export const firstCodeLabel = basicRoutines.length + 1;

const labels = new Map<Routine, number>([
  ...taggedRoutines.map((routine, index) => [routine, index - taggedRoutines.length] as const),
  ...basicRoutines.map((routine, index) => [routine, index + 1] as const),
]);

export const routineLabel = (routine: Routine): number => labels.get(routine)!;
export const labelOf = (routine: Routine): BlockExpression => core.constant(routineLabel(routine));
export const isBasic = (routine: Routine): routine is BasicRoutine => routineLabel(routine) > 0;

/** Where control goes: the new values of three registers. */
export interface Target {
  readonly pc: BlockExpression;
  readonly env: BlockExpression;
  readonly arg: BlockExpression;
}

const requestTag = recordTag(["arg", "env", "frames", "pc"]);

export const requestOf = ({ pc, env, arg }: Target, waiting: BlockExpression): BlockExpression =>
  core.construct(requestTag, [arg, env, waiting, pc]);

export const ask = (
  target: Target,
  waiting: BlockExpression,
  span?: Span,
  event?: ControlEvent,
): Statement => assign(request, requestOf(target, waiting), span, event);

/** The fields of `request`. */
export const asked = {
  pc: core.select("pc", request),
  env: core.select("env", request),
  arg: core.select("arg", request),
  frames: core.select("frames", request),
};

/** Ends every chain of frames. */
export const noFrames = core.constant(new Data(tupleTag(2), [routineLabel("return"), unit]));

export const requestTo = (
  routine: Routine,
  env: BlockExpression,
  arg: BlockExpression,
  waiting = noFrames,
): BlockExpression => requestOf({ pc: labelOf(routine), env, arg }, waiting);

/** The request that `value` be passed to the first of `waiting`. */
export const resumption = (waiting: BlockExpression, value: BlockExpression): BlockExpression =>
  requestOf({ pc: field(0, waiting), env: waiting, arg: value }, field(1, waiting));

export const resume = (waiting: BlockExpression, value: BlockExpression): Statement =>
  assign(request, resumption(waiting, value));

/** Asks that a closure be applied. */
export const enter = (
  closure: BlockExpression,
  arg: BlockExpression,
  waiting = noFrames,
): Statement =>
  ask({ pc: primitive("codeOf", closure), env: primitive("environmentOf", closure), arg }, waiting);

/** Passes `arg` to the first of `frames`, without leaving the program's code. */
export const popFrame = [
  assign(env, frames),
  assign(pc, field(0, env)),
  assign(frames, field(1, env)),
];
