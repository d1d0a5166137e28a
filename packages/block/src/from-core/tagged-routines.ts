// The control operators of a program that has tags, winds or bindings. Those of routines.ts work here
// at the default tag. Every jump but `raise` is a request for `jump`, and every resumption for `enter`.
import { core } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { bind, found, lookUp, searching } from "./bindings.ts";
import {
  all,
  assign,
  field,
  hasTag,
  ifThenElse,
  part,
  plus,
  primitive,
  record,
  whileDo,
} from "./build.ts";
import { delimiters, empty, keepCaller, outOfSegment, segments } from "./context.ts";
import {
  atDefaultTag,
  beyond,
  delimitAt,
  goes,
  goesTag,
  handlesTag,
  hasMore,
  innermost,
  isWind,
  level,
  levelOf,
  nil,
  onAbortOf,
  outermost,
  passed,
  pop,
  search,
  serial,
  stays,
  staysTag,
  upTo,
  windOf,
  windTag,
} from "./levels.ts";
import {
  answer,
  asked,
  enter,
  firstCodeLabel,
  labelOf,
  request,
  requestTo,
  resume,
  resumption,
  type Routine,
  stop,
} from "./registers.ts";
import {
  catchAt,
  type Driver,
  halt,
  installHandler,
  raisedTag,
  returnedTag,
  server,
} from "./routines.ts";
import {
  ahead,
  type Destination,
  entering,
  entry,
  jump,
  jumping,
  leaving,
  runThen,
  shared,
} from "./winding.ts";

const { env, arg, frames } = asked;

/** The operands of a `Contextual`. */
const [first, second, third] = [field(0, arg), field(1, arg), field(2, arg)];
const label = primitive("asLabel", first);

const proceed = (next: BlockExpression): Statement => assign(request, next);
const closure = (routine: Routine, held: BlockExpression): BlockExpression =>
  primitive("closure", labelOf(routine), held);

/** The context of the request, once `upTo` has passed its levels. */
const captured = (tag: BlockExpression): BlockExpression =>
  record({ tag, levels: passed, segments, frames });

interface Captured {
  readonly tag: BlockExpression;
  readonly inside: Destination;
  readonly frames: BlockExpression;
}

const partOf = (context: BlockExpression): Captured => ({
  tag: core.select("tag", context),
  inside: { levels: core.select("levels", context), segments: core.select("segments", context) },
  frames: core.select("frames", context),
});

/** What a capture gives to its receiver. */
type Reify = (context: BlockExpression) => BlockExpression;

const throwable: Reify = (context) => primitive("continuation", context);
const callable: Reify = (context) => closure("throw", context);
const composable: Reify = (context) => closure("resume-control", context);
const delimited =
  (onAbort: BlockExpression): Reify =>
  (context) =>
    closure("resume-shift", core.tuple([context, onAbort]));

const discard = (tag: BlockExpression, next: BlockExpression): Statement =>
  proceed(jump(tag, { levels: nil, segments: empty }, next));

const abort = (tag: BlockExpression, value: BlockExpression): Statement =>
  discard(tag, requestTo("aborted", core.unit, value));

type Capture = (tag: BlockExpression, receiver: BlockExpression, reify: Reify) => Statement[];

const captureInPlace: Capture = (tag, receiver, reify) => [
  ...upTo(tag),
  enter(receiver, reify(captured(tag)), frames),
];

const captureAndLeave: Capture = (tag, receiver, reify) => [
  ...upTo(tag),
  discard(tag, requestTo("apply", receiver, reify(captured(tag)))),
];

const captureAndAbort: Capture = (tag, receiver, reify) => [
  ...upTo(tag),
  abort(tag, closure("call-thunk", core.tuple([receiver, reify(captured(tag))]))),
];

const prompt = (
  tag: BlockExpression,
  body: BlockExpression,
  onAbort: BlockExpression,
): Statement[] => [delimitAt(tag, onAbort, frames), enter(body, core.unit)];

function compose(context: BlockExpression): Statement {
  const { inside, frames } = partOf(context);
  return proceed(entry(inside, resumption(frames, arg)));
}

/** The frames outside the level that was removed last. */
const outside = core.select("frames", level);

const outOfLevel = (inside: Statement, atEnd: readonly Statement[]): Statement[] => [
  ifThenElse(hasMore(delimiters), [...pop, inside], atEnd),
];

function codeOf(routine: Routine): Statement[] {
  switch (routine) {
    case "return": {
      const next = resumption(outside, arg);
      const leave = ifThenElse(
        isWind(level),
        [runThen(windOf(level).after, next)],
        [proceed(next)],
      );
      return outOfSegment(
        (_mark, waiting) => [resume(waiting, arg)],
        outOfLevel(leave, halt(returnedTag)),
      );
    }
    case "raise": {
      const leave = ifThenElse(isWind(level), [runThen(windOf(level).after, request)], []);
      return outOfSegment(catchAt, outOfLevel(leave, halt(raisedTag)));
    }
    case "handle":
      return installHandler;

    case "prompt":
      return prompt(atDefaultTag, arg, stays);
    case "promptAt":
      return prompt(label, second, stays);
    case "prompt0At":
      return prompt(label, second, goes);
    case "handleAt":
      return prompt(label, second, core.construct(handlesTag, [third]));
    case "hasPrompt":
      return [...search(label), resume(frames, hasMore(beyond))];

    case "abort":
      return [abort(atDefaultTag, closure("value-thunk", arg))];
    case "abortAt":
      return [abort(label, second)];
    case "aborted": {
      const onAbort = onAbortOf(level);
      const removed = ifThenElse(
        hasTag(goesTag, onAbort),
        [enter(arg, core.unit, outside)],
        [enter(part(handlesTag, 0, onAbort), arg, outside)],
      );
      const isKept = hasTag(staysTag, onAbortOf(innermost));
      return [ifThenElse(isKept, [enter(arg, core.unit)], [...pop, removed])];
    }

    case "letcc":
      return captureInPlace(atDefaultTag, arg, throwable);
    case "letcc-function":
      return captureInPlace(atDefaultTag, arg, callable);
    case "callccAt":
      return captureInPlace(label, second, throwable);
    case "composableAt":
      return captureInPlace(label, second, composable);
    case "control":
      return captureAndLeave(atDefaultTag, arg, composable);
    case "shift":
      return captureAndLeave(atDefaultTag, arg, delimited(stays));
    case "controlAt":
      return captureAndLeave(label, second, composable);
    case "shiftAt":
      return captureAndLeave(label, second, delimited(stays));
    case "control0At":
      return captureAndAbort(label, second, composable);
    case "shift0At":
      return captureAndAbort(label, second, delimited(goes));

    case "throw": {
      const target = partOf(env);
      return [proceed(jump(target.tag, target.inside, resumption(target.frames, arg)))];
    }
    case "throwWith": {
      const target = partOf(answer);
      const next = requestTo("apply", second, core.unit, target.frames);
      return [
        assign(answer, primitive("resumption", first)),
        proceed(jump(target.tag, target.inside, next)),
      ];
    }
    case "resume-control":
      return [keepCaller(frames), compose(env)];
    case "resume-shift": {
      const context = field(0, env);
      return [delimitAt(partOf(context).tag, field(1, env), frames), compose(context)];
    }

    case "dynamicWind": {
      const wind = levelOf(core.construct(windTag, [serial, first, third]), frames, empty);
      const body = requestTo("apply", second, core.unit);
      return [
        assign(serial, plus(serial, 1)),
        proceed(entry({ levels: core.list([wind]), segments: empty }, body)),
      ];
    }
    case "withBinding":
      return [bind(label, second, frames), enter(third, core.unit)];
    case "bindingOf":
      return [assign(answer, label), ...lookUp(first, second), resume(frames, found)];

    case "jump":
      return jumping();
    case "enter":
      return entering();
    case "proceed":
      return [proceed(field(2, env))];
    case "apply":
      return [enter(env, arg, frames)];
    case "call-thunk":
      return [enter(field(0, env), field(1, env), frames)];
    case "value-thunk":
      return [resume(frames, env)];
  }
}

const serveOne = server(codeOf);

/** The routines that a routine asks for, or whose labels it gives to closures and frames. */
const leaves = ["jump", "enter", "proceed", "apply"] as const;
const aborts = [...leaves, "aborted"] as const;
const composes = ["resume-control", "enter", "proceed"] as const;
const uses: Driver["uses"] = {
  abort: [...aborts, "value-thunk"],
  abortAt: aborts,
  "letcc-function": [...leaves, "throw"],
  composableAt: composes,
  control: [...leaves, "resume-control"],
  controlAt: [...leaves, "resume-control"],
  shift: [...leaves, "resume-shift"],
  shiftAt: [...leaves, "resume-shift"],
  control0At: [...aborts, "call-thunk", "resume-control"],
  shift0At: [...aborts, "call-thunk", "resume-shift"],
  throw: leaves,
  throwWith: leaves,
  dynamicWind: ["enter", "proceed", "apply"],
};

const asksForRoutine = all(
  primitive("less", asked.pc, core.constant(firstCodeLabel)),
  primitive("notEqual", asked.pc, stop),
);

export const taggedDriver: Driver = {
  variables: [
    [delimiters, outermost],
    [serial, core.constant(0)],
    ...[level, beyond, passed, ahead, leaving, shared, searching, found].map(
      (each) => [each, core.unit] as const,
    ),
  ],
  uses,
  serve: (needed) => whileDo(asksForRoutine, [serveOne(needed)]),
};
