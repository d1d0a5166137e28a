// Leaving and entering levels. A wind's thunk is the program's own code, so the driver cannot wait for
// it. It calls the thunk with one frame, which holds the request that is to be served afterwards.
import { core } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { all, assign, ifThenElse, not, plus, primitive, record, whileDo } from "./build.ts";
import { delimiters, empty, join, segments } from "./context.ts";
import {
  cons,
  delimits,
  hasMore,
  head,
  innermost,
  isWind,
  level,
  levelOf,
  markOf,
  passed,
  pop,
  push,
  tail,
  upTo,
  version,
  windOf,
} from "./levels.ts";
import { asked, enter, labelOf, noFrames, request, requestTo } from "./registers.ts";

/** The levels that are still to be entered, or compared, outermost first. */
export const ahead = core.variable("ahead");
/** How many winds a jump has still to leave, and how many it shares with its target. */
export const [leaving, shared] = [core.variable("leaving"), core.variable("shared")];

const zero = core.constant(0);
const isZero = (count: BlockExpression): BlockExpression => primitive("equal", count, zero);
const given = (name: string): BlockExpression => core.select(name, asked.env);

/** Runs a thunk, drops its value, and goes on with the request `next`. */
export const runThen = (thunk: BlockExpression, next: BlockExpression): Statement =>
  enter(thunk, core.unit, core.tuple([labelOf("proceed"), noFrames, next]));

/** What is to be put back: levels, outermost first, and the segments inside them all. */
export interface Destination {
  readonly levels: BlockExpression;
  readonly segments: BlockExpression;
}

const destination: Destination = { levels: given("levels"), segments: given("segments") };

/** The request to enter a context and go on with `next`. So many winds are `entered` already. */
export const entry = (to: Destination, next: BlockExpression, entered = zero): BlockExpression =>
  requestTo("enter", record({ ...to, entered }), next);

/** A jump's counts of winds hold for one `version` of the levels. None has this one. */
const uncounted = { version: core.constant(-1), leaving: zero, shared: zero };

/** The request to put a context in place of the one up to `tag`, and go on with `next`. */
export const jump = (
  tag: BlockExpression,
  to: Destination,
  next: BlockExpression,
  counts = uncounted,
): BlockExpression => requestTo("jump", record({ tag, ...to, ...counts }), next);

/** Compares the winds up to the tag with those of the destination, from the outermost. */
function countWinds(): Statement[] {
  const [ours, theirs] = [head(passed), head(ahead)];
  const same = primitive("equal", windOf(ours).identity, windOf(theirs).identity);
  const compare = [
    whileDo(all(hasMore(ahead), not(isWind(theirs))), [assign(ahead, tail(ahead))]),
    ifThenElse(
      all(isZero(leaving), hasMore(ahead), same),
      [assign(shared, plus(shared, 1)), assign(ahead, tail(ahead))],
      [assign(leaving, plus(leaving, 1))],
    ),
  ];
  return [
    ...upTo(given("tag")),
    assign(ahead, destination.levels),
    assign(leaving, zero),
    assign(shared, zero),
    whileDo(hasMore(passed), [ifThenElse(isWind(ours), compare, []), assign(passed, tail(passed))]),
  ];
}

/**
 * Leaves as far as the first `after` that must run, and is then served again. It counts afresh only
 * if that `after` comes back in other levels, so a jump out of n winds takes O(n) steps.
 */
export function jumping(): Statement[] {
  const tag = given("tag");
  const arrived = delimits(innermost, tag);
  const again = jump(tag, destination, asked.arg, { version, leaving: plus(leaving, -1), shared });
  return [
    ifThenElse(
      primitive("equal", given("version"), version),
      [assign(leaving, given("leaving")), assign(shared, given("shared"))],
      countWinds(),
    ),
    whileDo(all(not(arrived), not(all(isWind(innermost), not(isZero(leaving))))), [
      assign(delimiters, tail(delimiters)),
    ]),
    ifThenElse(
      arrived,
      [assign(segments, empty), assign(request, entry(destination, asked.arg, shared))],
      [...pop, runThen(windOf(level).after, again)],
    ),
  ];
}

/** Enters as far as the first `before` that must run, and is then served again for the rest. */
export function entering(): Statement[] {
  const next = head(ahead);
  const waiting = core.select("frames", next);
  const putBack = assign(segments, join(core.select("segments", next), segments));
  const rest = { ...destination, levels: cons(levelOf(markOf(next), waiting, empty), tail(ahead)) };
  return [
    assign(ahead, destination.levels),
    assign(shared, given("entered")),
    whileDo(all(hasMore(ahead), not(all(isWind(next), isZero(shared)))), [
      ifThenElse(isWind(next), [assign(shared, plus(shared, -1))], []),
      putBack,
      ...push(markOf(next), waiting),
      assign(ahead, tail(ahead)),
    ]),
    ifThenElse(
      hasMore(ahead),
      [putBack, runThen(windOf(next).before, entry(rest, asked.arg, core.constant(1)))],
      [assign(segments, join(destination.segments, segments)), assign(request, asked.arg)],
    ),
  ];
}
