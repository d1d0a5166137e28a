// A binding is a mark among the segments, as a handler is. So it adds nothing to the cost of a capture.
import { constructorTag, core } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import {
  all,
  assign,
  field,
  hasTag,
  ifThenElse,
  no,
  part,
  primitive,
  whileDo,
  yes,
} from "./build.ts";
import { delimiters, outOfSegment, segment, segments } from "./context.ts";
import { beyond, hasMore, pop } from "./levels.ts";

/** A key and a value. */
const bindingTag = constructorTag("Binding", 2);

export const [searching, found] = [core.variable("searching"), core.variable("found")];

export const bind = (
  key: BlockExpression,
  value: BlockExpression,
  waiting: BlockExpression,
): Statement =>
  assign(segments, segment(core.construct(bindingTag, [key, value]), waiting, segments));

/** Walks out of the context until the key's value is `found`, and then puts the context back. */
export function lookUp(key: BlockExpression, otherwise: BlockExpression): Statement[] {
  const stop = assign(searching, no);
  const binds = (mark: BlockExpression): BlockExpression =>
    all(hasTag(bindingTag, mark), primitive("equal", part(bindingTag, 0, mark), key));
  const step = outOfSegment(
    (mark) => [ifThenElse(binds(mark), [assign(found, part(bindingTag, 1, mark)), stop], [])],
    [ifThenElse(hasMore(delimiters), pop, [stop])],
  );
  return [
    assign(beyond, core.tuple([segments, delimiters])),
    assign(found, otherwise),
    assign(searching, yes),
    whileDo(searching, step),
    assign(segments, field(0, beyond)),
    assign(delimiters, field(1, beyond)),
  ];
}
