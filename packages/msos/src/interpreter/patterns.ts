import { Data, type Span } from "@concord/core";
import type { Pattern } from "../notation/rule.ts";
import { compute } from "../terms/builtins.ts";
import { sameTerm } from "../terms/same-term.ts";
import { Application, applied, atom, type Term } from "../terms/term.ts";

/** The terms that a rule's metavariables stand for. */
export type Substitution = Map<string, Term>;

/** Extends `substitution` so that `pattern` stands for `term`, if it can. */
export function match(pattern: Pattern, term: Term, substitution: Substitution): boolean {
  const all = (patterns: readonly Pattern[], terms: readonly Term[]): boolean =>
    patterns.every((each, index) => match(each, terms[index]!, substitution));
  switch (pattern.kind) {
    case "wildcard":
      return true;
    case "variable": {
      const known = substitution.get(pattern.name);
      if (known === undefined) substitution.set(pattern.name, term);
      return known === undefined || sameTerm(known, term);
    }
    case "constant":
      return sameTerm(pattern.value, term);
    case "funcon":
      return (
        term instanceof Application &&
        term.funcon === pattern.funcon &&
        all(pattern.args, term.args)
      );
    case "data":
      return term instanceof Data && term.tag === pattern.tag && all(pattern.args, term.fields);
    case "call":
      throw new Error("`checkRule` lets no call be matched");
  }
}

/** The term that `pattern` stands for, unless one of its calls is undefined. */
export function build(
  pattern: Pattern,
  substitution: Substitution,
  mutable: readonly Term[],
  span: Span | undefined,
): Term | undefined {
  if (pattern.kind === "variable") return substitution.get(pattern.name);
  if (pattern.kind === "constant") return pattern.value;
  if (pattern.kind === "wildcard") return atom("_");
  const args: Term[] = [];
  for (const arg of pattern.args) {
    const term = build(arg, substitution, mutable, span);
    if (term === undefined) return undefined;
    args.push(term);
  }
  if (pattern.kind === "funcon") return applied(pattern.funcon, args, span);
  if (pattern.kind === "data") return new Data(pattern.tag, args);
  return compute(args[0]!, args.slice(1), mutable);
}
