// The variables of a translated program, and what the control operators do to them.
//
// A frame is the tuple (label, next frame, live variables...). The trail is a list of the frames
// that wait inside the delimiter, and the meta-continuation a list with one (frame, trail) for each.
// A list is `()`, or the pair of its head and tail.
import type { Assignment, BlockExpression, Statement } from "@concord/block";
import { constructorTag, core, type Span, type Tag, unit } from "@concord/core";
import { raisedTag, returnedTag } from "../ending.ts";
import type { Capture } from "../normal-form/syntax.ts";
import { assign, field, ifThenElse, marked, primitive } from "./statements.ts";

/** `pc` is the label to run next, `arg` its operand, and `next` the environment that it will load. */
export const registers = ["pc", "arg", "k", "env", "next", "trail", "meta", "store"] as const;

export const arg = core.variable("arg");
export const k = core.variable("k");
export const env = core.variable("env");
export const next = core.variable("next");
const trail = core.variable("trail");
const meta = core.variable("meta");
export const store = core.variable("store");

/** In the trail: a frame that applied a `control` continuation, a handler's frame, a whole trail. */
const callerTag = constructorTag("Caller", 1);
const handlerTag = constructorTag("Handler", 1);
const splicedTag = constructorTag("Spliced", 1);

/** The code that is not the program's own. */
export type Routine = "done" | "raise" | "function" | "control" | "shift";

/** Gives a routine's label, and sees that the program has its code. */
export type Labels = (routine: Routine) => BlockExpression;

export const halted = core.constant(-1);
export const empty = core.unit;

const cons = (head: BlockExpression, tail: BlockExpression): BlockExpression =>
  core.tuple([head, tail]);
const head = (list: BlockExpression): BlockExpression => field(0, list);
const tail = (list: BlockExpression): BlockExpression => field(1, list);
const isEmpty = (list: BlockExpression): BlockExpression =>
  core.caseOf(
    list,
    [{ tag: unit.tag, names: [], body: core.constant(true) }],
    core.constant(false),
  );

const splice = (inner: BlockExpression, outer: BlockExpression): BlockExpression =>
  core.ifThenElse(isEmpty(inner), outer, cons(core.construct(splicedTag, [inner]), outer));

/** Passes `arg` to the frame `k`. */
export const resume = (span?: Span): Assignment => assign("pc", field(0, k), span);

export const clearFrames = (labels: Labels, span?: Span): Statement =>
  assign("k", core.tuple([labels("done"), core.unit]), span);

export const handle = (frame: BlockExpression, labels: Labels, span?: Span): Statement[] => [
  assign("trail", cons(core.construct(handlerTag, [frame]), trail), span),
  clearFrames(labels, span),
];

export const delimit = (span?: Span): Statement[] => [
  assign("meta", cons(core.tuple([k, trail]), meta), span),
  assign("trail", empty, span),
];

/** Drops the continuation up to the delimiter. */
export const discard = (labels: Labels, span?: Span): Statement[] => [
  assign("trail", empty, span),
  clearFrames(labels, span),
];

export function captured(as: Exclude<Capture["as"], "shift0">, labels: Labels): BlockExpression {
  const context = core.tuple([k, trail]);
  if (as === "continuation") return primitive("continuation", context);
  return primitive("closure", labels(as), context);
}

/** Passes `arg` to the captured context that is in `next`. */
export const reinstate = (newTrail = field(1, next), span?: Span): Statement[] => [
  assign("trail", newTrail, span),
  assign("k", field(0, next), span),
  marked("resume", resume(span)),
];

// These are the same in every program, and larger than most programs that a fuzzer makes.
let returning: Statement[] | undefined;
let raising: Statement[] | undefined;

export function routine(name: Routine, labels: Labels): Statement[] {
  const nothingWaits = (): BlockExpression => primitive("equal", field(0, k), labels("done"));
  switch (name) {
    case "done":
      return (returning ??= unwind(returnedTag, [resume()], [assign("k", field(1, k)), resume()]));
    case "raise":
      return (raising ??= unwind(raisedTag, [], [resume()]));
    case "function":
      return reinstate();
    case "control": {
      const caller = cons(core.construct(callerTag, [k]), trail);
      return reinstate(splice(field(1, next), core.ifThenElse(nothingWaits(), trail, caller)));
    }
    case "shift": {
      const inTail = core.ifThenElse(nothingWaits(), isEmpty(trail), core.constant(false));
      return [ifThenElse(primitive("not", inTail), delimit(), []), ...reinstate()];
    }
  }
}

/** Takes the next frame out into `k`, or ends the program. It is run again unless `pc` is changed. */
function unwind(ending: Tag, atFrame: Statement[], atHandler: Statement[]): Statement[] {
  const entryTags = [callerTag, handlerTag, splicedTag];
  const inspect = (result: (tag: Tag) => BlockExpression): BlockExpression =>
    core.caseOf(
      next,
      entryTags.map((tag) => ({ tag, names: ["it"], body: result(tag) })),
    );
  const is = (wanted: Tag): BlockExpression => inspect((tag) => core.constant(tag === wanted));
  const finish = [
    assign("answer", core.construct(ending, [primitive("resolve", store, arg)])),
    assign("pc", halted),
  ];
  const leaveDelimiter = [
    assign("k", field(0, head(meta))),
    assign("trail", field(1, head(meta))),
    assign("meta", tail(meta)),
    ...atFrame,
  ];
  const leaveEntry = [
    assign("next", head(trail)),
    assign("trail", tail(trail)),
    assign(
      "k",
      inspect(() => core.variable("it")),
    ),
    ifThenElse(
      is(splicedTag),
      [assign("trail", cons(head(k), splice(tail(k), trail)))],
      [ifThenElse(is(handlerTag), atHandler, atFrame)],
    ),
  ];
  return [
    ifThenElse(isEmpty(trail), [ifThenElse(isEmpty(meta), finish, leaveDelimiter)], leaveEntry),
  ];
}
