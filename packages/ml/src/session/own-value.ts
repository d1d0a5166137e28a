// An expression's value is whatever reaches its delimiter. After a capture that may be something
// else, of another type. To tell which, the phrase is run again with a mark on what it returns.
import { constructorTag, core, fieldsOf, type Value } from "@concord/core";
import type { Phrase } from "./phrase.ts";
import { endingOf } from "./timestamps.ts";

/** No program can spell it. */
const mark = constructorTag("own value", 1);

export const markingOwnValue = (phrase: Phrase): Phrase => ({
  ...phrase,
  declarations: phrase.declarations.map((each) =>
    each.kind === "val" ? core.val(each.name, core.construct(mark, [each.bound])) : each,
  ),
});

/** Reads the result of a marked phrase. */
export function isOwnValue(result: Value): boolean {
  const ending = endingOf(result);
  return ending.kind === "finished" && fieldsOf(ending.values.get("it")!, mark) !== undefined;
}
