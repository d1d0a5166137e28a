import { didYouMean } from "@concord/core";
import { listRules, type RuleFormat, ruleFormats, ruleTopics } from "@concord/harness";
import { type Command, Option } from "commander";
import { BadInput } from "../bad-input.ts";
import { type EngineOptions, withEngines, withExamples } from "../options.ts";
import { msosWithRules } from "../select-engines.ts";
import { write } from "../terminal.ts";

interface RulesOptions extends EngineOptions {
  readonly format: RuleFormat;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("rules")
    .description("print the rules that an msos engine runs")
    .argument("[names...]", "only the rules with these names, or about these funcons");
  withEngines(command, "msos")
    .addOption(
      new Option("--format <format>", "text is a rule file, and latex a whole document")
        .choices(ruleFormats)
        .default("text"),
    )
    .addOption(new Option("--json", "the same as --format json").conflicts("format"));
  withExamples(
    command,
    "concord rules control prompt",
    "concord rules --engine msos-rule34 34",
    "concord rules --format latex > rules.tex",
  ).action(printRules);
}

function printRules(topics: readonly string[], options: RulesOptions): void {
  const [name, ...others] = options.engine ?? ["msos"];
  if (others.length > 0) throw new BadInput("this command takes one engine");
  const engine = msosWithRules(name!, options.rules ?? []);
  const known = ruleTopics(engine);
  const unknown = topics.find((topic) => !known.includes(topic));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) ?? "with no names, every rule is listed";
    throw new BadInput(`${engine.name} has no rule or funcon named \`${unknown}\`; ${hint}`);
  }
  write(listRules(engine, options.json ? "json" : options.format, topics));
}
