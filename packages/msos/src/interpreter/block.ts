// One rule as a block of JavaScript, which is left as soon as a test fails. No text of a rule
// becomes code: its terms are passed in as constants, and its names only suggest the variables'.
import { Data, elementsOf } from "@concord/core";
import type { Condition, Mention, Pattern, Transition, TransitionRule } from "../notation/rule.ts";
import { argsOf } from "../notation/rule.ts";
import { compute, override } from "../terms/builtins.ts";
import { FiniteMap } from "../terms/finite-map.ts";
import { sameTerm } from "../terms/same-term.ts";
import { Application, atom, makeFresh } from "../terms/term.ts";
import type { RuleSet } from "./rule-set.ts";

const support = { Application, Data, FiniteMap, compute, sameTerm, elementsOf };

type Group = "inherited" | "mutable" | "labels";

/** The names in some generated code, and the values of those that are constants. */
export class Unit {
  private readonly constants = new Map<unknown, string>();
  private named = 0;

  constructor(readonly rules: RuleSet) {}

  name(hint: string): string {
    return `${hint.replace(/^\d|\W/g, "_")}_${this.named++}`;
  }

  constant(hint: string, value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, this.name(hint));
    return this.constants.get(value)!;
  }

  rule(rule: TransitionRule): string {
    return this.constant(`rule_${rule.name}`, rule);
  }

  link<Compiled>(parameters: string, body: string): Compiled {
    const names = ["rules", ...Object.keys(support), ...this.constants.values()];
    const values = [this.rules, ...Object.values(support), ...this.constants.keys()];
    const prelude = `"use strict";\nconst [${names.join(", ")}] = values;`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const close = new Function("values", `${prelude}\nreturn (${parameters}) => {\n${body}\n};`);
    return (close as (values: unknown[]) => Compiled)(values);
  }
}

/** Each method emits statements, and may return the name of their result. */
export class Block {
  /** How many fresh things the rule has made so far. */
  made = 0;
  private readonly lines: string[] = [];
  private readonly variables = new Map<string, string>();
  /** The label that a failed test breaks out of. */
  private exit = "rule";

  /** It starts by matching the left of the conclusion. */
  constructor(
    private readonly rule: TransitionRule,
    private readonly unit: Unit,
    argument = (index: number) => `term.args[${index}]`,
  ) {
    const { source, inherited, before } = rule.conclusion;
    argsOf(source).forEach((pattern, index) => this.match(pattern, argument(index)));
    this.matchEntities(inherited, "inherited");
    this.matchEntities(before, "state.mutable");
  }

  /** Gives the subterm of a congruence, if that is no value and the parts `values` are. */
  stepping(premise: Transition, values: readonly Pattern[]): string {
    const subterm = this.build(premise.source);
    this.require(`!rules.isValue(${subterm})`);
    for (const value of values) this.require(`rules.isValue(${this.build(value)})`);
    return subterm;
  }

  /** Checks a congruence's other premises, which do not depend on its transition premise. */
  inheritedBy(premise: Transition): string {
    for (const each of this.rule.premises) if (each.kind !== "transition") this.check(each);
    return this.entities(premise.inherited, "inherited", "inherited");
  }

  /** It is false if it comes to a transition, which needs a search unless it is about a value. */
  checkPremises(): boolean {
    for (const premise of this.rule.premises) {
      if (premise.kind === "transition") {
        this.stepping(premise, []);
        return false;
      }
      this.check(premise);
    }
    return true;
  }

  /** Matches a premise against a transition that is known. */
  proved(premise: Transition, from: string, to: string, label: string): void {
    this.require(`${this.build(premise.source)} === ${from}`);
    this.matchEntities(premise.label, label);
    this.match(premise.target, to);
  }

  /** Sets the label and the state, and gives the target. */
  conclude(implicitLabel = "rules.quiet"): string {
    const { target, label, after } = this.rule.conclusion;
    const result = this.build(target);
    const emitted = this.entities(label, "labels", implicitLabel);
    const mutable = this.entities(after, "mutable", "state.mutable");
    if (label.length > 0) this.set("label", emitted);
    if (after.length > 0 || this.made > 0) {
      this.set("state", `{ mutable: ${mutable}, made: state.made + ${this.made} }`);
    }
    return result;
  }

  check(condition: Condition): void {
    if (condition.kind !== "value" && condition.kind !== "equation") {
      const make = this.unit.constant(condition.kind, makeFresh[condition.kind]);
      this.match(condition.pattern, `${make}(state.made + ${this.made++})`);
    } else if (condition.negated) {
      this.emit("negated: {");
      this.exit = "negated";
      this.check({ ...condition, negated: false });
      this.exit = "rule";
      this.emit("break rule;\n}");
    } else if (condition.kind === "equation") {
      this.match(condition.pattern, this.build(condition.term));
    } else this.require(`rules.isValue(${this.build(condition.term)})`);
  }

  local(hint: string, expression: string): string {
    const name = this.unit.name(hint);
    this.emit(`const ${name} = ${expression};`);
    return name;
  }

  set(register: string, value: string): void {
    this.emit(`registers.${register} = ${value};`);
  }

  emit(statement: string): void {
    this.lines.push(statement);
  }

  /** The whole block, with its last statement. */
  close(last: string): string {
    return ["rule: {", ...this.lines, last, "}"].join("\n");
  }

  finish(result: string): string {
    return this.close(`return ${result};`);
  }

  private match(pattern: Pattern, expression: string): void {
    const term = this.local(pattern.kind === "variable" ? pattern.name : "part", expression);
    if (pattern.kind === "variable" && !this.variables.has(pattern.name)) {
      this.variables.set(pattern.name, term);
    } else if (pattern.kind === "constant" && typeof pattern.value !== "object") {
      this.require(`${term} === ${this.build(pattern)}`);
    } else if (pattern.kind === "variable" || pattern.kind === "constant") {
      this.require(`sameTerm(${this.build(pattern)}, ${term})`);
    } else if (pattern.kind === "funcon") {
      const funcon = this.unit.constant(pattern.funcon.name, pattern.funcon);
      this.require(`${term} instanceof Application && ${term}.funcon === ${funcon}`);
      this.matchParts(pattern.args, `${term}.args`);
    } else if (pattern.kind === "data") {
      const tag = this.unit.constant("tag", pattern.tag);
      this.require(`${term} instanceof Data && ${term}.tag === ${tag}`);
      this.matchParts(pattern.args, `${term}.fields`);
    }
  }

  private matchParts(patterns: readonly Pattern[], array: string): void {
    patterns.forEach((pattern, index) => this.match(pattern, `${array}[${index}]`));
  }

  private matchEntities(mentions: readonly Mention[], array: string): void {
    for (const { entity, pattern } of mentions) this.match(pattern, `${array}[${entity.slot}]`);
  }

  private build(pattern: Pattern): string {
    const { unit } = this;
    if (pattern.kind === "variable") return this.variables.get(pattern.name)!;
    if (pattern.kind === "constant") return unit.constant("constant", pattern.value);
    if (pattern.kind === "wildcard") return unit.constant("wildcard", atom("_"));
    const args = pattern.args.map((arg) => this.build(arg));
    const list = `[${args.join(", ")}]`;
    if (pattern.kind === "data") {
      return this.local("data", `new Data(${unit.constant("tag", pattern.tag)}, ${list})`);
    }
    if (pattern.kind === "funcon") {
      if (args.length === 0) return unit.constant(pattern.funcon.name, pattern.funcon.atom);
      const funcon = unit.constant(pattern.funcon.name, pattern.funcon);
      return this.local("built", `new Application(${funcon}, ${list}, term.span)`);
    }
    const result = this.local("result", this.call(args[0]!, args.slice(1)));
    this.require(`${result} !== undefined`);
    return result;
  }

  /** The operations on maps are written out, since nearly every transition has one. */
  private call(operator: string, operands: readonly string[]): string {
    const general = `compute(${operator}, [${operands.join(", ")}], state.mutable)`;
    const [key, value, map] = operands;
    if (operator === this.unit.constant("override", override)) {
      return `${map} instanceof FiniteMap ? ${map}.with(${key}, ${value}) : undefined`;
    }
    if (operands.length !== 1) return general;
    return `${operator} instanceof FiniteMap ? ${operator}.get(${key}) : ${general}`;
  }

  /** An expression for the array `implicit`, with the mentioned entities overridden. */
  private entities(mentions: readonly Mention[], group: Group, implicit: string): string {
    if (mentions.length === 0) return implicit;
    const values = this.unit.rules[group].map(({ slot }) => `${implicit}[${slot}]`);
    for (const { entity, pattern } of mentions) {
      values[entity.slot] = this.build(pattern);
      if (entity.kind === "output") this.require(`elementsOf(${values[entity.slot]})`);
    }
    return `[${values.join(", ")}]`;
  }

  require(test: string): void {
    this.emit(`if (!(${test})) break ${this.exit};`);
  }
}
