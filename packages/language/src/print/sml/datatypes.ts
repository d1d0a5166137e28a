// Core terms have constructors but no datatypes. These are the declarations that SML needs.
import type { Case } from "../../core/term.ts";
import { consTag, constructorTag, nilTag, noneTag, someTag, type Tag } from "../../value/tag.ts";
import { type Doc, group, line, lineOr, nest, separated } from "../layout.ts";
import type { Names } from "./names.ts";

const basisDatatypes: readonly (readonly Tag[])[] = [
  [nilTag, consTag],
  [noneTag, someTag],
  ["LESS", "EQUAL", "GREATER"].map((name) => constructorTag(name, 0)),
];

const needsDeclaring = (tag: Tag): boolean =>
  !tag.labels && !basisDatatypes.some((tags) => tags.includes(tag));

export interface Datatypes {
  readonly declarations: readonly Doc[];
  readonly isPartial: (term: Case) => boolean;
}

export function datatypesOf(tags: ReadonlySet<Tag>, names: Names): Datatypes {
  const own = [...tags].filter(needsDeclaring);
  const parameters: string[] = [];
  const constructors = own.map((tag) => {
    const fields = Array.from(
      { length: tag.arity },
      () => `'a${parameters.push(`'a${parameters.length + 1}`)}`,
    );
    return `${names.tag(tag)}${fields.length > 0 ? ` of ${fields.join(" * ")}` : ""}`;
  });
  const head = `datatype ${parameters.length > 0 ? `(${parameters.join(", ")}) ` : ""}t =`;
  const declaration = group(head, nest(line, separated(constructors, lineOr(" | ", "| "))));
  return {
    declarations: own.length > 0 ? [declaration] : [],
    isPartial({ arms }) {
      const { tag } = arms[0]!;
      const family = tag.labels
        ? [tag]
        : (basisDatatypes.find((each) => each.includes(tag)) ?? own);
      const covered = new Set(arms.map((arm) => arm.tag));
      return family.some((each) => !covered.has(each));
    },
  };
}
