import {
  core,
  Data,
  type Declaration,
  nodesOf,
  rewrite,
  type Term,
  type Value,
} from "@concord/core";
import { operandsOf } from "@concord/core/notation";

/**
 * A constant prints as an expression that builds it anew each time. Scheme's `eqv?` can tell, so in
 * a term that uses it, each compound constant gets a declaration at the start.
 */
export function shareConstants(root: Term): Term {
  if (![...nodesOf(root)].some((term) => operandsOf(term, "isEqv"))) return root;
  const names = new Map<Value, string>();
  const declarations: Declaration[] = [];
  const body = rewrite(root, (term) => {
    if (term.kind !== "constant") return term;
    const { value } = term;
    if (!(value instanceof Data) || value.fields.length === 0) return term;
    if (!names.has(value)) {
      names.set(value, `\0quoted${names.size + 1}`);
      declarations.push(core.val(names.get(value)!, term));
    }
    return core.variable(names.get(value)!, term.span);
  });
  return body.kind === "let"
    ? { ...body, declarations: [...declarations, ...body.declarations] }
    : core.letIn(declarations, body);
}
