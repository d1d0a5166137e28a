// Concord's own modules are read a rule at a time, when a program first needs that rule's funcon:
// reading them all takes longer than most runs do. They keep a blank line between their rules.
import { readRules } from "./read-rules.ts";
import { emptySpecification, type Rule, type RuleEntry, type Specification } from "./rule.ts";

/** The name in the heading, and the first funcon on the left of the conclusion. */
const outline = /^\[(%?[\w-]+).*?\](?:[^]*-{3,})?\s*(?:.*\|- |<|val\()?(%?[\w-]+)/m;

export function readModules(modules: readonly string[]): Specification {
  const rules = new Map<string, RuleEntry>();
  let declared = emptySpecification;
  for (const paragraph of modules.flatMap((text) => text.split("\n\n"))) {
    const [, name, subject] = outline.exec(paragraph) ?? [];
    if (name === undefined || subject === undefined) declared = readRules(paragraph, declared);
    else {
      let rule: Rule | undefined;
      const read = (): Rule => (rule ??= readRules(paragraph, declared).rules.get(name)!.read());
      rules.set(name, { subject, read });
    }
  }
  return { entities: declared.entities, rules };
}
