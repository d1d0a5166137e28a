// The context that the driver has collected, from the inside outwards:
//
//   frames      ordinary frames, as far as the first mark
//   segments    as far as the nearest delimiter: marks, each with the frames that wait outside it
//   delimiters  all the rest: delimiters, each with the frames and segments that wait outside it
//
// All three are persistent and `segments` is a tree, so to capture or compose copies nothing.
import { constructorTag, core } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { assign, field, hasTag, ifThenElse, no, part, primitive, whileDo } from "./build.ts";
import { answer, routineLabel } from "./registers.ts";

export const segments = core.variable("segments");
export const delimiters = core.variable("delimiters");

const emptyTag = constructorTag("Empty", 0);
/** A mark, its frames, and the segments outside those. */
const segmentTag = constructorTag("Segment", 3);
/** Inner and outer segments. Neither is empty. */
const joinedTag = constructorTag("Joined", 2);
/** Frames, segments, and the delimiters outside those. */
const delimiterTag = constructorTag("Delimiter", 3);

/** The mark of an exception handler, which is a closure. */
export const handlerTag = constructorTag("Handler", 1);
/** The mark between a composed context and its caller. It does nothing. */
export const seam = core.construct(constructorTag("Seam", 0), []);

export const empty = core.construct(emptyTag, []);

export const areNoFrames = (waiting: BlockExpression): BlockExpression =>
  primitive("equal", field(0, waiting), core.constant(routineLabel("return")));

export const segment = (
  mark: BlockExpression,
  waiting: BlockExpression,
  outer: BlockExpression,
): BlockExpression => core.construct(segmentTag, [mark, waiting, outer]);

export const join = (inner: BlockExpression, outer: BlockExpression): BlockExpression =>
  core.ifThenElse(
    hasTag(emptyTag, inner),
    outer,
    core.ifThenElse(hasTag(emptyTag, outer), inner, core.construct(joinedTag, [inner, outer])),
  );

/** Two delimiters with nothing between them act as one, so a tail call adds none. */
export const delimit = (waiting: BlockExpression): Statement =>
  ifThenElse(
    primitive("not", core.ifThenElse(areNoFrames(waiting), hasTag(emptyTag, segments), no)),
    [
      assign(delimiters, core.construct(delimiterTag, [waiting, segments, delimiters])),
      assign(segments, empty),
    ],
    [],
  );

/** Rotates the tree until its innermost segment is at the root. */
function expose(): Statement {
  const [mark, waiting] = [core.variable("mark"), core.variable("waiting")];
  const [inner, outer] = [core.variable("inner"), core.variable("outer")];
  const [first, rest] = [core.variable("first"), core.variable("rest")];
  const joined = (...parts: BlockExpression[]): BlockExpression => core.construct(joinedTag, parts);
  const beyond = core.ifThenElse(hasTag(emptyTag, rest), outer, joined(rest, outer));
  const body = core.caseOf(inner, [
    { tag: segmentTag, names: ["mark", "waiting", "rest"], body: segment(mark, waiting, beyond) },
    { tag: joinedTag, names: ["first", "rest"], body: joined(first, joined(rest, outer)) },
  ]);
  const rotated = core.caseOf(segments, [{ tag: joinedTag, names: ["inner", "outer"], body }]);
  return whileDo(hasTag(joinedTag, segments), [assign(segments, rotated)]);
}

interface Outside {
  atMark(mark: BlockExpression, waiting: BlockExpression): Statement[];
  atDelimiter(waiting: BlockExpression): Statement[];
  readonly atEnd: readonly Statement[];
}

/** Removes the innermost mark or delimiter, and goes on with the frames that wait outside it. */
export function stepOut(outside: Outside): Statement[] {
  const leaveSegment = [
    assign(answer, segments),
    assign(segments, part(segmentTag, 2, answer)),
    ...outside.atMark(part(segmentTag, 0, answer), part(segmentTag, 1, answer)),
  ];
  const leaveDelimiter = [
    assign(answer, part(delimiterTag, 0, delimiters)),
    assign(segments, part(delimiterTag, 1, delimiters)),
    assign(delimiters, part(delimiterTag, 2, delimiters)),
    ...outside.atDelimiter(answer),
  ];
  const beyond = ifThenElse(hasTag(delimiterTag, delimiters), leaveDelimiter, outside.atEnd);
  return [expose(), ifThenElse(hasTag(segmentTag, segments), leaveSegment, [beyond])];
}
