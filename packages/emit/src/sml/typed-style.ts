import { recordTag, resolved } from "@concord/core";
import {
  application,
  atLeast,
  atom,
  constantOf,
  data,
  fn,
  Level,
  type Style,
} from "@concord/core/notation";
import type { Typing } from "../typing/reconstruct.ts";
import { labelsOf } from "../typing/type.ts";
import { type Datatypes, settled } from "./datatypes.ts";

/** A selection from a wider record is left as `#label`, so that the text stays linear. */
const widestPattern = 16;

/**
 * Adds what a type checker needs. SML rejects a redundant rule, and a selection from a record whose
 * labels it cannot yet know.
 */
export function typedStyle(style: Style, typing: Typing, datatypes: Datatypes): Style {
  return {
    ...style,
    payloadType: (exception) => datatypes.print(typing.types.get(exception)!),
    lastRule: (term) => (datatypes.covers(term) ? undefined : style.lastRule(term)),
    primitive(term, operands) {
      const record = typing.flexible.get(term);
      if (!record || resolved(record).parts.length > widestPattern)
        return style.primitive(term, operands);
      const labels = [...labelsOf(settled(record))!.keys()];
      const x = atom(style.names.fresh("x"));
      const fields = labels.map((label) =>
        label === constantOf(term.operands[0]) ? x : atom("_"),
      );
      const pattern = data(recordTag(labels), fields, style.names.tag).doc;
      return application(atLeast(Level.atom, fn(pattern, x)), [operands[1]!]);
    },
  };
}
