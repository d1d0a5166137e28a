// Building, testing and taking apart the representation that runtime/core.scm describes.
import { consTag, isTupleTag, nilTag, type Tag, unit } from "@concord/core";
import type { Doc } from "@concord/core/notation";
import { form, formOf, literal } from "./forms.ts";

function tagOf(tag: Tag): Doc {
  if (isTupleTag(tag) && tag.arity !== 1) return "'tuple";
  if (!tag.labels) return literal(tag.name);
  return formOf("list", [...tag.labels.keys()].map(literal));
}

export function construct(tag: Tag, fields: readonly Doc[]): Doc {
  if (tag === unit.tag) return "unit";
  if (tag === nilTag) return "'()";
  return tag === consTag ? formOf("cons", fields) : formOf("vector", [tagOf(tag), ...fields]);
}

export function list(elements: readonly Doc[], tail: Doc | undefined): Doc {
  if (tail === undefined) return elements.length === 0 ? "'()" : formOf("list", elements);
  return elements.length === 1
    ? form("cons", elements[0]!, tail)
    : form("append", list(elements, undefined), tail);
}

export function hasTag(subject: Doc, tag: Tag): Doc {
  if (tag === nilTag) return form("null?", subject);
  return tag === consTag
    ? form("pair?", subject)
    : form("is?", subject, tagOf(tag), `${tag.arity}`);
}

export const field = (subject: Doc, tag: Tag, index: number): Doc =>
  tag === consTag
    ? form(index === 0 ? "car" : "cdr", subject)
    : form("vector-ref", subject, `${index + 1}`);
