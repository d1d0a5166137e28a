// Compiles the rules of one funcon to a JavaScript function, with a block for each rule.
import type { Pattern, TransitionRule } from "../notation/rule.ts";
import type { Application, Funcon, Term } from "../terms/term.ts";
import { Block, Unit } from "./block.ts";
import { type Congruence, congruenceOf, leadsTo, stableWhen } from "./congruence.ts";
import type { State } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";
import type { FrameRule } from "./spine.ts";

/** What a `Dispatch` reads, and where it says what it did. */
export interface Registers {
  inherited: readonly Term[];
  state: State;
  label: readonly Term[];
  /** The rule that was used: a stable congruence, or else an axiom. */
  congruence: FrameRule | undefined;
  axiom: TransitionRule | undefined;
}

/**
 * Enters a stable congruence and gives the subterm that must step, or uses an axiom and gives its
 * target. If neither is sure to be what the plain stepper does, it gives `undefined`.
 */
export type Dispatch = (term: Application, registers: Registers) => Term | undefined;

export function compile(funcon: Funcon, rules: RuleSet): Dispatch {
  const unit = new Unit(rules);
  const entries: string[] = [];
  const others: string[] = [];
  for (const rule of rules.definitionOf(funcon).transitions) {
    const congruence = congruenceOf(rule);
    const values = congruence && stableWhen(congruence, rules);
    if (values) entries.push(enter(congruence, values, unit));
    if (values?.length !== 0) others.push(fire(rule, unit));
  }
  const body = ["const { inherited, state } = registers;", ...entries, ...others];
  return unit.link<Dispatch>("term, registers", body.join("\n"));
}

function enter(congruence: Congruence, values: readonly Pattern[], unit: Unit): string {
  const { rule, premise } = congruence;
  const block = new Block(rule, unit);
  const subterm = block.stepping(premise, values);
  const inherited = block.inheritedBy(premise);
  if (premise.inherited.length > 0) block.set("inherited", inherited);
  block.set("congruence", unit.constant("frame", compileFrameRule(congruence, unit.rules)));
  return block.finish(subterm);
}

function fire(rule: TransitionRule, unit: Unit): string {
  const block = new Block(rule, unit);
  if (!block.checkPremises()) return block.finish("undefined");
  const target = block.conclude();
  block.set("congruence", "undefined");
  block.set("axiom", unit.rule(rule));
  return block.finish(target);
}

export function compileFrameRule({ rule, premise, hole }: Congruence, rules: RuleSet): FrameRule {
  const rebuild = (pattern: Pattern, term: string): string => {
    if (!leadsTo(hole, pattern)) return term;
    if (pattern.kind !== "funcon") return "subterm";
    const args = pattern.args.map((arg, index) => rebuild(arg, `${term}.args[${index}]`));
    return `new Application(${term}.funcon, [${args.join(", ")}], term.span)`;
  };
  const unit = new Unit(rules);
  const inherits = rule.conclusion.inherited.length + premise.inherited.length > 0;
  const block = new Block(rule, unit);
  // A congruence does not read the state, so it can be entered again without one.
  const reenter = `const state = { mutable: [] };\n${block.finish(block.inheritedBy(premise))}`;
  return {
    rule,
    watched: premise.label.map(({ entity }) => entity.slot),
    plug: unit.link("term, subterm", `return ${rebuild(rule.conclusion.source, "term")};`),
    reenter: inherits ? unit.link("term, inherited", reenter) : undefined,
  };
}
