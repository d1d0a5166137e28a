// `require`, `import` and their kin. The whole library is always in scope, so a header binds
// nothing. It is only checked, because a name from some other module might mean anything.
import { printValue } from "@concord/core";
import type { Expander } from "../expander/expander.ts";
import type { Scope } from "../expander/scope.ts";
import {
  headName,
  isKeyword,
  type List,
  properElements,
  reject,
  type Syntax,
} from "../reader/syntax.ts";
import { datumOf } from "./quotation.ts";
import { operandsOf } from "./shapes.ts";

const provided = new RegExp(
  `^(?:${[
    "(?:racket|scheme)(?:/(?:base|bool|control|format|function|generator|list|match|math|mpair|promise|stream|string|vector))?",
    "srfi/(?:1|8|9|11|16|23|34|39)|data/queue",
    String.raw`\(scheme (?:base|case-lambda|char|cxr|lazy|list|process-context|r5rs|write)\)`,
    String.raw`\(rnrs(?: (?:base|control|exceptions|io simple|lists|mutable-pairs))?(?: \(6\))?\)`,
    String.raw`\(srfi (?:srfi-|:)?(?:1|8|9|11|16|23|34|39)\)`,
    String.raw`\(ice-9 (?:control|exceptions|format|match|receive)\)`,
    String.raw`\(guile\)`,
  ].join("|")})$`,
);

function checkImport(specification: Syntax, expander: Expander): void {
  let module = specification;
  for (;;) {
    const [first, second, ...more] = properElements(module) ?? [];
    const selects = /^(?:only|except)(?:-in)?$/.test(headName(module) ?? "");
    if (selects && second && more.every(({ kind }) => kind === "identifier")) module = second;
    else if (first?.kind === "list" && isKeyword(second, "select") && more.length === 1) {
      if (properElements(more[0])?.some(({ kind }) => kind !== "identifier")) break;
      module = first;
    } else break;
  }
  const name = printValue(datumOf(module, expander), "write", "racket");
  if (provided.test(name)) return;
  reject(module, `importing \`${name.slice(0, 80)}\` is not supported`);
}

/** Whether a top-level form is a header. One that asks for what Concord lacks is refused. */
export function isHeader(form: Syntax, scope: Scope, expander: Expander): boolean {
  const name = headName(form);
  if (!name || !expander.isWord((form as List).elements[0], name, scope)) return false;
  const { elements } = form as List;
  if (name === "require" || name === "import" || name === "use-modules") {
    for (const module of operandsOf(form as List)) checkImport(module, expander);
  } else if (name === "define-module") {
    elements.forEach((module, index) => {
      if (isKeyword(elements[index - 1], "use-module")) checkImport(module, expander);
    });
  } else return name === "provide" || name === "export";
  return true;
}
