import type { Case, Operation, Term } from "../../core/term.ts";
import { recordTag } from "../../value/tag.ts";
import type { Value } from "../../value/value.ts";
import { constantOf } from "../shapes.ts";
import type { Typing } from "../typing/reconstruct.ts";
import { labelsOf, resolved, type Type } from "../typing/type.ts";
import { type Datatypes, settled } from "./datatypes.ts";
import type { Names } from "./names.ts";
import { basisOperation, call, data, scalar } from "./operations.ts";
import { application, atLeast, atom, fn, Level, type Phrase } from "./phrase.ts";

/** What differs between SML for Concord's reader, for another compiler, and for a glance. */
export interface Style {
  readonly names: Names;
  /** The discipline under which the text will be read. */
  readonly continuations: "cont" | "void" | "poly";
  readonly scalar: (value: Value) => Phrase;
  readonly primitive: (term: Operation, operands: readonly Phrase[]) => Phrase;
  readonly payloadType: (exception: string) => string;
  /** The body of the rule `_ => ...` that ends a `case`, if it has one. */
  readonly lastRule: (term: Case) => Term | "wrong" | undefined;
}

/** Prints a term as it stands, knowing nothing of its types. */
export const plainStyle = (names: Names): Style => ({
  names,
  continuations: "cont",
  scalar,
  primitive: (term, operands) =>
    basisOperation(term, operands) ?? call(`Primitive.${term.operator.name}`, operands),
  payloadType: (exception) => names.exception(exception)!.payloadType,
  lastRule: (term) => term.otherwise,
});

/** A selection from a wider record is left as `#label`, so that the text stays linear. */
const widestPattern = 16;

const widthOf = (record: Type): number =>
  record.kind === "variable" ? (record.fields?.size ?? 0) : record.parts.length;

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
      if (!record || widthOf(resolved(record)) > widestPattern)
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
