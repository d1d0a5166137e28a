// The context of a program that has tags, winds or bindings. Its frames and segments are those of
// context.ts. But `delimiters` is a list of levels: each is a tagged delimiter or a wind, with the
// frames and segments that wait outside it.
import { consTag, constructorTag, core, defaultTag } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import {
  all,
  assign,
  hasTag,
  ifThenElse,
  no,
  not,
  part,
  plus,
  primitive,
  record,
  whileDo,
} from "./build.ts";
import { areNoFrames, areNoSegments, delimiters, empty, segments } from "./context.ts";
import { noFrames } from "./registers.ts";

/** A tag, and what an abort does there. */
const promptTag = constructorTag("Prompt", 2);
/** An identity, `before` and `after`. */
export const windTag = constructorTag("Wind", 3);

/** An abort runs its thunk under the same delimiter, or outside it, or goes to a handler. */
export const staysTag = constructorTag("Stays", 0);
export const goesTag = constructorTag("Goes", 0);
export const handlesTag = constructorTag("Handles", 1);
export const [stays, goes] = [core.construct(staysTag, []), core.construct(goesTag, [])];

/** The last number that was given to a wind, or to a cell of `delimiters`. */
export const serial = core.variable("serial");
/** The level that was removed last. */
export const level = core.variable("level");
/** What a search has not yet passed, and the levels that it has, outermost first. */
export const [beyond, passed] = [core.variable("beyond"), core.variable("passed")];

export const atDefaultTag = core.constant(defaultTag);

export const nil = core.list([]);
export const cons = (head: BlockExpression, tail: BlockExpression): BlockExpression =>
  core.construct(consTag, [head, tail]);
export const hasMore = (list: BlockExpression): BlockExpression => hasTag(consTag, list);
export const head = (list: BlockExpression): BlockExpression => part(consTag, 0, list);
export const tail = (list: BlockExpression): BlockExpression => part(consTag, 1, list);

export const levelOf = (
  mark: BlockExpression,
  frames: BlockExpression,
  segments: BlockExpression,
): BlockExpression => record({ mark, frames, segments });

export const markOf = (level: BlockExpression): BlockExpression => core.select("mark", level);
export const isWind = (level: BlockExpression): BlockExpression => hasTag(windTag, markOf(level));

export const windOf = (
  level: BlockExpression,
): Record<"identity" | "before" | "after", BlockExpression> => ({
  identity: part(windTag, 0, markOf(level)),
  before: part(windTag, 1, markOf(level)),
  after: part(windTag, 2, markOf(level)),
});

export const onAbortOf = (level: BlockExpression): BlockExpression =>
  part(promptTag, 1, markOf(level));

export function delimits(level: BlockExpression, tag: BlockExpression): BlockExpression {
  const body = primitive("equal", core.variable("its"), tag);
  return core.caseOf(markOf(level), [{ tag: promptTag, names: ["its", "_"], body }], no);
}

const firstLevel = (list: BlockExpression): BlockExpression => core.select("level", head(list));

export const innermost = firstLevel(delimiters);

/** No two cells have the same number. So while this is the same, all the levels are. */
export const version = core.select("serial", head(delimiters));

/** The delimiter around the whole program. */
export const outermost = core.list([
  record({
    level: levelOf(core.construct(promptTag, [atDefaultTag, stays]), noFrames, empty),
    serial: core.constant(0),
  }),
]);

export const push = (mark: BlockExpression, waiting: BlockExpression): Statement[] => [
  assign(serial, plus(serial, 1)),
  assign(delimiters, cons(record({ level: levelOf(mark, waiting, segments), serial }), delimiters)),
  assign(segments, empty),
];

/** Moves the innermost level to `level`, and drops the segments inside it. */
export const pop = [
  assign(level, innermost),
  assign(segments, core.select("segments", level)),
  assign(delimiters, tail(delimiters)),
];

/** Two delimiters that stay, with one tag and nothing between them, act as one. */
export function delimitAt(
  tag: BlockExpression,
  onAbort: BlockExpression,
  waiting: BlockExpression,
): Statement {
  const isRedundant = all(
    hasTag(staysTag, onAbort),
    areNoFrames(waiting),
    areNoSegments,
    delimits(innermost, tag),
    hasTag(staysTag, onAbortOf(innermost)),
  );
  return ifThenElse(not(isRedundant), push(core.construct(promptTag, [tag, onAbort]), waiting), []);
}

/** Stops with `beyond` at the nearest delimiter with this tag, or empty if there is none. */
export const search = (tag: BlockExpression): Statement[] => [
  assign(beyond, delimiters),
  assign(passed, nil),
  whileDo(all(hasMore(beyond), not(delimits(firstLevel(beyond), tag))), [
    assign(passed, cons(firstLevel(beyond), passed)),
    assign(beyond, tail(beyond)),
  ]),
];

/** Leaves in `passed` the levels up to a tag, or goes wrong. */
export const upTo = (tag: BlockExpression): Statement[] => [
  ...search(tag),
  ifThenElse(not(hasMore(beyond)), [assign(beyond, primitive("noDelimiter", tag))], []),
];
