import type { MsosEngine } from "../engine.ts";
import type { Rule } from "../notation/rule.ts";
import { oneLine } from "../notation/scanner.ts";
import { printFuncons } from "../terms/print-term.ts";
import { typesetRules } from "./typeset-rules.ts";

export const ruleFormats = ["text", "json", "latex"] as const;
export type RuleFormat = (typeof ruleFormats)[number];

/** The names of an engine's rules and funcons, by which `listRules` selects. */
export const ruleTopics = ({ ruleSet }: MsosEngine): string[] =>
  ruleSet.all().flatMap(({ name, funcon }) => [name, funcon.name]);

/**
 * An engine's entities and rules: all of them, or those that have or are about one of `topics`.
 * The text is a rule file, and the JSON has a line for each entity and rule.
 */
export function listRules(
  { name, ruleSet }: Pick<MsosEngine, "name" | "ruleSet">,
  format: RuleFormat,
  topics: readonly string[] = [],
): string {
  const wanted = (rule: Rule): boolean =>
    topics.length === 0 || topics.includes(rule.name) || topics.includes(rule.funcon.name);
  const rules = ruleSet.all().filter(wanted);
  const entities = topics.length === 0 ? [...ruleSet.specification.entities.values()] : [];
  switch (format) {
    case "text": {
      const declarations = entities.map(({ text }) => text).join("\n");
      return `${[declarations, ...rules.map(({ text }) => text)].join("\n\n").trimStart()}\n`;
    }
    case "json":
      return [
        ...entities.map(({ name, kind, initial }) => ({
          entity: name,
          kind,
          initial: printFuncons(initial),
        })),
        ...rules.map(({ name, funcon, event, premises, conclusion }) => ({
          rule: name,
          funcon: funcon.name,
          event,
          premises: premises.map(({ text }) => oneLine(text)),
          conclusion: oneLine(conclusion.text),
        })),
      ]
        .map((line) => `${JSON.stringify(line)}\n`)
        .join("");
    case "latex":
      return typesetRules(name, ruleSet, rules);
  }
}
