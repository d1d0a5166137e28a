import { didYouMean } from "@concord/core";
import type { Failure, Stuck } from "../interpreter/derivation.ts";
import type { RuleSet } from "../interpreter/rule-set.ts";
import { termsOf } from "../notation/check-rule.ts";
import { partsOf } from "../notation/rule.ts";
import { oneLine } from "../notation/scanner.ts";
import { sketch, sketchEntity } from "../terms/print-term.ts";
import type { Funcon } from "../terms/term.ts";

/** A line that names the term, then a line for each rule that was tried. */
export function explainStuck({ term, failures }: Stuck, rules: RuleSet): string {
  const reason =
    failures.length === 0
      ? noRules(term.funcon, rules)
      : (failures.find(({ reason }) => reason)?.reason ?? "no rule applies");
  return [`stuck at ${sketch(term, 70)}: ${reason}`, ...failures.map(explainFailure)].join("\n");
}

function noRules({ name, arity }: Funcon, rules: RuleSet): string {
  const defined = rules.all().map(({ funcon }) => funcon);
  const other = defined.find((funcon) => funcon.name === name && funcon.arity !== arity);
  if (other) return `\`${name}\` takes ${other.arity} argument${other.arity === 1 ? "" : "s"}`;
  const hint = didYouMean(
    name,
    defined.map((funcon) => funcon.name),
  );
  return `\`${name}\` has no rules${hint ? `; ${hint}` : ""}`;
}

function explainFailure({ rule, at, substitution }: Failure): string {
  if (at === undefined) return `  [${rule.name}] does not match: ${oneLine(rule.conclusion.text)}`;
  const known = new Set(
    termsOf(at)
      .flatMap(partsOf)
      .flatMap((part) =>
        part.kind === "variable" && substitution.has(part.name) ? part.name : [],
      ),
  );
  const values = [...known].map(
    (name) => `${name} is ${sketchEntity(substitution.get(name)!, 40)}`,
  );
  const what = at === rule.conclusion ? "cannot build its conclusion" : "fails at the premise";
  const where = values.length > 0 ? `, where ${values.join(", ")}` : "";
  return `  [${rule.name}] ${what} ${oneLine(at.text)}${where}`;
}
