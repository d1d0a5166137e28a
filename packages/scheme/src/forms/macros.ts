import { printValue } from "@concord/core";
import { bindOnce, expandBody } from "../expander/body.ts";
import type { Expander } from "../expander/expander.ts";
import { type Matches, Pattern, type RuleContext } from "../expander/patterns.ts";
import { type ExpressionForm, keyOf, type Macro, Scope } from "../expander/scope.ts";
import { Template } from "../expander/templates.ts";
import { refuseIfUnsupported } from "../library/unsupported.ts";
import {
  headName,
  type Identifier,
  type List,
  listSyntax,
  reject,
  type Syntax,
} from "../reader/syntax.ts";
import { definitionForm, expressionForm, type FormTable } from "./form.ts";
import { datumOf } from "./quotation.ts";
import { identifierOf, listOf, operandsOf, pairsOf } from "./shapes.ts";

const withoutKeyword = ({ elements, tail, span }: List): Syntax =>
  listSyntax(elements.slice(1), tail, span);

function macroOf(
  rules: readonly (readonly Syntax[])[],
  { literals = [], ellipsis }: { literals?: readonly Syntax[]; ellipsis?: Identifier },
  scope: Scope,
  expander: Expander,
): Macro {
  const keys = new Set(literals.map((literal) => keyOf(identifierOf(literal))));
  const isEllipsis: RuleContext["isEllipsis"] = (syntax) =>
    syntax?.kind === "identifier" &&
    !keys.has(keyOf(syntax)) &&
    (ellipsis ? keyOf(syntax) === keyOf(ellipsis) : syntax.name === "...");
  const context = { literals: keys, isEllipsis, scope, expander };
  const compiled = rules.map(([left, right]) => {
    if (left?.kind !== "list" || left.elements.length === 0) {
      reject(left!, "expected a pattern, as in `(_ argument ...)`");
    }
    const pattern = new Pattern(withoutKeyword(left), context);
    return { pattern, template: new Template(right!, pattern.depths, context) };
  });

  function transform(form: List, useScope: Scope): Syntax {
    const input = withoutKeyword(form);
    for (const { pattern, template } of compiled) {
      expander.bounds.spend(2, form);
      const matches: Matches = new Map();
      if (pattern.match(input, useScope, matches)) return template.fill(form, matches);
    }
    // The library's patterns are written to be shown.
    const hint =
      scope === expander.library.scope && rules.length === 1
        ? `expected ${printValue(datumOf(rules[0]![0]!, expander), "write", "racket")}`
        : "no rule of the macro matches this";
    return reject(form, `malformed \`${headName(form)}\``, hint);
  }
  return { kind: "macro", transform };
}

function transformer(syntax: Syntax, scope: Scope, expander: Expander): Macro {
  const { form } = expander.expandHead(syntax, scope);
  if (form.kind !== "list" || !expander.isWord(form.elements[0], "syntax-rules", scope)) {
    return refuseTransformer(form, [form], expander);
  }
  const shape = "(syntax-rules (literal ...) (pattern template) ...)";
  const ellipsis = form.elements[1]?.kind === "identifier" ? form.elements[1] : undefined;
  const [literals, ...rules] = operandsOf(form, shape, ellipsis ? 2 : 1).slice(ellipsis ? 1 : 0);
  return macroOf(
    rules
      .filter((rule, index) => index > 0 || rule.kind !== "literal") // Guile's documentation string
      .map((rule) => listOf(rule, "a rule, as in `(pattern template)`", 2, 2)),
    { literals: listOf(literals!, "a list of literals"), ellipsis },
    scope,
    expander,
  );
}

/** Names what the transformer is written with, such as `syntax-case`, if that is near the top. */
function refuseTransformer(at: Syntax, forms: readonly Syntax[], expander: Expander): never {
  const inner = forms.flatMap((form) => (form.kind === "list" ? form.elements : []));
  for (const form of [...forms, ...inner]) {
    const head = form.kind === "list" ? form.elements[0] : undefined;
    if (head?.kind === "identifier" && !expander.library.exported(head.name)) {
      refuseIfUnsupported(head, expander.features.dialect);
    }
  }
  return reject(at, "procedural macros are not supported", "use `syntax-rules`");
}

const localSyntax = (recursive: boolean): ExpressionForm =>
  expressionForm((form, outer, expander) => {
    const [bindings, ...body] = operandsOf(form, "(let-syntax ((name rules) ...) body ...)", 2);
    const scope = new Scope(outer);
    for (const [name, rules] of pairsOf(bindings!)) {
      bindOnce(scope, name, transformer(rules, recursive ? scope : outer, expander));
    }
    return expandBody(body, form, scope, expander);
  });

export const macroForms = (): FormTable => ({
  "define-syntax": definitionForm((form, place, expander) => {
    const shape = "(define-syntax name (syntax-rules ...))";
    const [name, ...body] = operandsOf(form, shape, 2);
    if (name?.kind === "list") refuseTransformer(name, body, expander);
    operandsOf(form, shape, 2, 2);
    place.defineSyntax(identifierOf(name!), transformer(body[0]!, place.scope, expander));
  }),
  "define-syntax-rule": definitionForm((form, place, expander) => {
    const shape = "(define-syntax-rule (name pattern ...) template)";
    const operands = operandsOf(form, shape, 2, form.elements[2]?.kind === "literal" ? 3 : 2);
    const macro = macroOf([[operands[0]!, operands.at(-1)!]], {}, place.scope, expander);
    place.defineSyntax(identifierOf((operands[0] as List).elements[0]!), macro);
  }),
  "let-syntax": localSyntax(false),
  "letrec-syntax": localSyntax(true),
  "syntax-rules": expressionForm((form) => reject(form, "`syntax-rules` must define a macro")),
  "syntax-error": expressionForm((form, _scope, expander) => {
    const parts = operandsOf(form, "(syntax-error message irritant ...)", 1).map((part, index) =>
      printValue(datumOf(part, expander), index ? "write" : "display", expander.features.dialect),
    );
    return reject(form, parts.join(" "));
  }),
});
