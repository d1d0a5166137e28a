// The context that the driver has collected, from the inside outwards:
//
//   frames      ordinary frames, as far as the first mark
//   segments    as far as the nearest delimiter: marks, each with the frames that wait outside it
//   delimiters  all the rest: delimiters, each with the frames and segments that wait outside it
//
// All three are persistent and `segments` is a tree, so to capture or compose copies nothing.
import { constructorTag, core } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { all, assign, field, hasTag, ifThenElse, not, part, primitive, whileDo } from "./build.ts";
import { answer, labelOf } from "./registers.ts";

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
const seam = core.construct(constructorTag("Seam", 0), []);

export const empty = core.construct(emptyTag, []);

export const areNoFrames = (waiting: BlockExpression): BlockExpression =>
  primitive("equal", field(0, waiting), labelOf("return"));

export const areNoSegments = hasTag(emptyTag, segments);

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

/** Keeps the frames that wait for a composed context. A tail call has none, and takes no space. */
export const keepCaller = (waiting: BlockExpression): Statement =>
  assign(
    segments,
    core.ifThenElse(areNoFrames(waiting), segments, segment(seam, waiting, segments)),
  );

/** Two delimiters with nothing between them act as one, so a tail call adds none. */
export const delimit = (waiting: BlockExpression): Statement =>
  ifThenElse(
    not(all(areNoFrames(waiting), areNoSegments)),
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

export type AtMark = (mark: BlockExpression, waiting: BlockExpression) => Statement[];

/** Removes the innermost mark, if there is one, and goes on with the frames that wait outside it. */
export function outOfSegment(atMark: AtMark, otherwise: readonly Statement[]): Statement[] {
  const leave = [
    assign(answer, segments),
    assign(segments, part(segmentTag, 2, answer)),
    ...atMark(part(segmentTag, 0, answer), part(segmentTag, 1, answer)),
  ];
  return [expose(), ifThenElse(hasTag(segmentTag, segments), leave, otherwise)];
}

/** The same for the innermost delimiter. */
export function outOfDelimiter(
  atDelimiter: (waiting: BlockExpression) => Statement[],
  atEnd: readonly Statement[],
): Statement[] {
  const leave = [
    assign(answer, part(delimiterTag, 0, delimiters)),
    assign(segments, part(delimiterTag, 1, delimiters)),
    assign(delimiters, part(delimiterTag, 2, delimiters)),
    ...atDelimiter(answer),
  ];
  return [ifThenElse(hasTag(delimiterTag, delimiters), leave, atEnd)];
}
