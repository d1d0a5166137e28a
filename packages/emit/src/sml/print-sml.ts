import { recurse, type Term } from "@concord/core";
import {
  chooseNames,
  contextualNamesIn,
  declarations,
  type Doc,
  expression,
  group,
  join,
  line,
  pageWidth,
  plainStyle,
  render,
  type Resolved,
  resolveNames,
  separated,
  type Style,
  widthOf,
} from "@concord/core/notation";
import { isRight } from "fp-ts/lib/Either.js";
import { shareConstants } from "../share-constants.ts";
import { tagsOf } from "../tags.ts";
import { reconstruct } from "../typing/reconstruct.ts";
import { Datatypes, looseDatatypes } from "./datatypes.ts";
import { withoutForeignTags } from "./foreign-tags.ts";
import { typedStyle } from "./typed-style.ts";

/**
 * A program that `readSml` reads back with the same meaning, under the discipline `continuations`.
 * It has no final newline.
 */
export function printSml(
  root: Term,
  { continuations = "cont" }: { readonly continuations?: Style["continuations"] } = {},
): string {
  const named = resolveNames(withoutForeignTags(shareConstants(root)));
  const { term } = named;
  const { datatypes, style: declared } = declare(named);
  const style = { ...declared, continuations };

  const whole = recurse(expression(term, style)).doc;
  if (term.kind !== "let" || widthOf(whole) <= pageWidth) return render(program(datatypes, whole));
  const outer = recurse(declarations(term.declarations, style));
  return render(program([...datatypes, ...outer], recurse(expression(term.body, style)).doc));
}

/** A payload's type stays as it was written, unless it names a type that is now gone. */
const isBasisType = (text: string): boolean =>
  !/\w/.test(
    text.replace(/\b(int|bool|string|char|unit|exn|list|option|order|ref|cont|vector)\b/g, ""),
  );

function declare(named: Resolved): { datatypes: Doc[]; style: Style } {
  const tags = tagsOf(named.term);
  const needed = contextualNamesIn(named.term);
  const names = chooseNames(named.binders, tags, (name) => needed.has(name));
  const found = reconstruct(named);
  const typing = isRight(found) ? found.right : undefined;
  const datatypes = new Datatypes(typing?.datatypes ?? looseDatatypes(tags), names);
  const plain: Style = {
    ...plainStyle(names),
    // With no rule for its subject, a `case` goes wrong in the core, but raises `Match` in SML.
    lastRule: (term) => term.otherwise ?? (datatypes.covers(term) ? undefined : "wrong"),
  };
  const typed = typing ? typedStyle(plain, typing, datatypes) : plain;
  const payloadType = (key: string): string =>
    (isBasisType(plain.payloadType(key)) ? plain : typed).payloadType(key);
  return { datatypes: datatypes.declarations(), style: { ...typed, payloadType } };
}

const program = (declared: readonly Doc[], body: Doc): Doc =>
  group(declared.length === 0 ? "" : join(separated(declared, line), ";", line), group(body));
