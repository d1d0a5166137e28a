import { recurse } from "../../core/recursion.ts";
import type { Term } from "../../core/term.ts";
import { type Doc, group, join, line, pageWidth, render, separated, widthOf } from "../layout.ts";
import { resolveNames } from "../resolve-names.ts";
import { tagsOf } from "../tags.ts";
import { datatypesOf } from "./datatypes.ts";
import { declarations, expression } from "./expression.ts";
import { chooseNames } from "./names.ts";
import { plainStyle, type Style } from "./style.ts";

/**
 * A program that `readSml` reads back with the same meaning, under the discipline `continuations`.
 * It has no final newline.
 */
export function printSml(
  root: Term,
  { continuations = "cont" }: { readonly continuations?: Style["continuations"] } = {},
): string {
  const { term, binders } = resolveNames(root);
  const tags = tagsOf(term);
  const names = chooseNames(binders, tags);
  const datatypes = datatypesOf(tags, names);
  const style = { ...plainStyle(names), continuations, isPartial: datatypes.isPartial };

  const whole = recurse(expression(term, style)).doc;
  if (term.kind !== "let" || widthOf(whole) <= pageWidth)
    return render(program(datatypes.declarations, whole));
  const outer = recurse(declarations(term.declarations, style));
  return render(
    program([...datatypes.declarations, ...outer], recurse(expression(term.body, style)).doc),
  );
}

const program = (declared: readonly Doc[], body: Doc): Doc =>
  group(declared.length === 0 ? "" : join(separated(declared, line), ";", line), group(body));

/**
 * One expression, with no declarations for its constructors. Free variables keep their names, so
 * each must satisfy `isSmlVariable`. Lines after the first are indented by at least `margin`.
 */
export function printSmlExpression(root: Term, { margin = 0, width = pageWidth } = {}): string {
  const { term, binders } = resolveNames(root);
  const style = plainStyle(chooseNames(binders, tagsOf(term)));
  return render(group(recurse(expression(term, style)).doc), width, margin);
}
