// A translated program cannot raise an exception, so its value says how the original ended.
import { type Answer, constructorTag, type Data, type Value } from "@concord/core";

export const returnedTag = constructorTag("Returned", 1);
export const raisedTag = constructorTag("Raised", 1);

export function answerOf(ending: Value): Answer {
  const { tag, fields } = ending as Data;
  return { status: tag === raisedTag ? "exception" : "value", value: fields[0]! };
}
