// Compiles the rules of one funcon to a JavaScript function, with a block for each rule that is
// left as soon as a test fails. The code holds only numbers and names of its own: whatever comes
// from a rule reaches it through a table of constants.
import { Data, elementsOf } from "@concord/core";
import type {
  Condition,
  Entity,
  Mention,
  Pattern,
  Transition,
  TransitionRule,
} from "../notation/rule.ts";
import { compute, override } from "../terms/builtins.ts";
import { FiniteMap } from "../terms/finite-map.ts";
import { sameTerm } from "../terms/same-term.ts";
import { Application, atom, type Funcon, makeFresh, type Term } from "../terms/term.ts";
import { type Congruence, congruenceOf, stableWhen } from "./congruence.ts";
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
  const constants = new Map<unknown, string>();
  const entries: string[] = [];
  const others: string[] = [];
  for (const rule of rules.definitionOf(funcon).transitions) {
    const congruence = congruenceOf(rule);
    const values = congruence && stableWhen(congruence, rules);
    if (values) {
      const frameRule = compileFrameRule(congruence, rules);
      entries.push(new Block(rule, rules, constants).enter(congruence.premise, values, frameRule));
    }
    if (values?.length !== 0) others.push(new Block(rule, rules, constants).fire());
  }
  const code = `return (term, registers) => {
    const { inherited, state } = registers;
    ${[...entries, ...others].join("\n")}
  }`;
  return evaluate(code, rules, constants) as Dispatch;
}

function evaluate(code: string, rules: RuleSet, constants: Map<unknown, string>): unknown {
  const support = { rules, Application, Data, FiniteMap, compute, sameTerm, elementsOf };
  const names = [...Object.keys(support), ...constants.values()];
  const prelude = names.map((name, index) => `const ${name} = values[${index}];`).join("");
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const link = new Function("values", `"use strict"; ${prelude} ${code}`);
  return (link as (values: unknown[]) => unknown)([...Object.values(support), ...constants.keys()]);
}

function compileFrameRule({ rule, premise, path }: Congruence, rules: RuleSet): FrameRule {
  const rebuild = (pattern: Pattern, term: string, [index, ...rest]: readonly number[]): string => {
    if (pattern.kind !== "funcon") return "subterm";
    const args = pattern.args.map((arg, at) =>
      at === index ? rebuild(arg, `${term}.args[${at}]`, rest) : `${term}.args[${at}]`,
    );
    return `new Application(${term}.funcon, [${args.join()}], term.span)`;
  };
  const constants = new Map<unknown, string>();
  const inherits = rule.conclusion.inherited.length + premise.inherited.length > 0;
  const reenter = inherits && new Block(rule, rules, constants).reenter(premise);
  const code = `return {
    plug: (term, subterm) => ${rebuild(rule.conclusion.source, "term", path)},
    reenter: ${reenter ? `(term, inherited) => { ${reenter} }` : "undefined"},
  }`;
  const { plug, reenter: compiled } = evaluate(code, rules, constants) as FrameRule;
  return { rule, watched: premise.label.map(({ entity }) => entity.slot), plug, reenter: compiled };
}

/** The code for one rule. Each method emits statements, and may return the name of their result. */
class Block {
  private readonly lines: string[] = [];
  private readonly variables = new Map<string, string>();
  /** The label that a failed test breaks out of. */
  private exit = "rule";
  private made = 0;
  private mutable = "state.mutable";

  constructor(
    private readonly rule: TransitionRule,
    private readonly rules: RuleSet,
    private readonly constants: Map<unknown, string>,
  ) {
    const { source, inherited, before } = rule.conclusion;
    if (source.kind === "funcon") this.matchParts(source.args, "term.args");
    this.matchEntities(inherited, "inherited");
    this.matchEntities(before, "state.mutable");
  }

  enter(premise: Transition, values: readonly Pattern[], frameRule: FrameRule): string {
    const subterm = this.build(premise.source);
    this.require(`!rules.isValue(${subterm})`);
    for (const value of values) this.require(`rules.isValue(${this.build(value)})`);
    const inherited = this.inheritedBy(premise);
    if (premise.inherited.length > 0) this.lines.push(`registers.inherited = ${inherited};`);
    this.lines.push(`registers.congruence = ${this.constant(frameRule)};`);
    return this.finish(subterm);
  }

  /** A congruence does not read the state, so it can be entered again without one. */
  reenter(premise: Transition): string {
    this.mutable = "[]";
    return this.finish(this.inheritedBy(premise));
  }

  fire(): string {
    for (const premise of this.rule.premises) {
      if (premise.kind === "transition") return this.giveUp(premise);
      this.check(premise);
    }
    const { target, label, after } = this.rule.conclusion;
    const result = this.build(target);
    const emitted = this.entities(label, this.rules.labels, this.constant(this.rules.quiet));
    const mutable = this.entities(after, this.rules.mutable, "state.mutable");
    if (label.length > 0) this.lines.push(`registers.label = ${emitted};`);
    if (after.length > 0 || this.made > 0) {
      this.lines.push(
        `registers.state = { mutable: ${mutable}, made: state.made + ${this.made} };`,
      );
    }
    this.lines.push(`registers.congruence = undefined;`);
    this.lines.push(`registers.axiom = ${this.constant(this.rule)};`);
    return this.finish(result);
  }

  /** Checks a congruence's other premises, which do not depend on its transition premise. */
  private inheritedBy(premise: Transition): string {
    for (const each of this.rule.premises) if (each.kind !== "transition") this.check(each);
    return this.entities(premise.inherited, this.rules.inherited, "inherited");
  }

  /** Only a search can tell whether the premise holds, unless it is about a value. */
  private giveUp(premise: Transition): string {
    this.require(`!rules.isValue(${this.build(premise.source)})`);
    return this.finish("undefined");
  }

  private finish(result: string): string {
    return `rule: {\n${this.lines.join("\n")}\nreturn ${result};\n}`;
  }

  private check(condition: Condition): void {
    if (condition.kind !== "value" && condition.kind !== "equation") {
      const make = this.constant(makeFresh[condition.kind]);
      return this.match(condition.pattern, this.local(`${make}(state.made + ${this.made++})`));
    }
    if (condition.negated) this.lines.push(`${(this.exit = "negated")}: {`);
    const term = this.build(condition.term);
    if (condition.kind === "value") this.require(`rules.isValue(${term})`);
    else this.match(condition.pattern, term);
    if (condition.negated) this.lines.push(`break ${(this.exit = "rule")}; }`);
  }

  private match(pattern: Pattern, term: string): void {
    if (pattern.kind === "variable") {
      const known = this.variables.get(pattern.name);
      if (known) this.require(`sameTerm(${known}, ${term})`);
      else this.variables.set(pattern.name, term);
    } else if (pattern.kind === "constant") {
      const value = this.constant(pattern.value);
      const compound = typeof pattern.value === "object";
      this.require(compound ? `sameTerm(${value}, ${term})` : `${term} === ${value}`);
    } else if (pattern.kind === "funcon") {
      const funcon = this.constant(pattern.funcon);
      this.require(`${term} instanceof Application && ${term}.funcon === ${funcon}`);
      this.matchParts(pattern.args, `${term}.args`);
    } else if (pattern.kind === "data") {
      this.require(`${term} instanceof Data && ${term}.tag === ${this.constant(pattern.tag)}`);
      this.matchParts(pattern.args, `${term}.fields`);
    }
  }

  private matchParts(patterns: readonly Pattern[], array: string): void {
    patterns.forEach((pattern, index) => this.match(pattern, this.local(`${array}[${index}]`)));
  }

  private matchEntities(mentions: readonly Mention[], array: string): void {
    for (const { entity, pattern } of mentions) {
      this.match(pattern, this.local(`${array}[${entity.slot}]`));
    }
  }

  private build(pattern: Pattern): string {
    if (pattern.kind === "variable") return this.variables.get(pattern.name)!;
    if (pattern.kind === "constant") return this.constant(pattern.value);
    if (pattern.kind === "wildcard") return this.constant(atom("_"));
    const args = pattern.args.map((arg) => this.build(arg));
    if (pattern.kind === "data") {
      return this.local(`new Data(${this.constant(pattern.tag)}, [${args.join()}])`);
    }
    if (pattern.kind === "funcon") {
      if (args.length === 0) return this.constant(pattern.funcon.atom);
      const funcon = this.constant(pattern.funcon);
      return this.local(`new Application(${funcon}, [${args.join()}], term.span)`);
    }
    const result = this.local(this.call(args[0]!, args.slice(1)));
    this.require(`${result} !== undefined`);
    return result;
  }

  /** The operations on maps are written out, since nearly every transition has one. */
  private call(operator: string, operands: readonly string[]): string {
    const general = `compute(${operator}, [${operands.join()}], ${this.mutable})`;
    const [key, value, map] = operands;
    if (operator === this.constants.get(override)) {
      return `${map} instanceof FiniteMap ? ${map}.with(${key}, ${value}) : undefined`;
    }
    if (operands.length !== 1) return general;
    return `${operator} instanceof FiniteMap ? ${operator}.get(${key}) : ${general}`;
  }

  /** An expression for the array `implicit`, with the mentioned entities overridden. */
  private entities(mentions: readonly Mention[], all: readonly Entity[], implicit: string): string {
    if (mentions.length === 0) return implicit;
    const values = all.map(({ slot }) => `${implicit}[${slot}]`);
    for (const { entity, pattern } of mentions) {
      values[entity.slot] = this.build(pattern);
      if (entity.kind === "output") this.require(`elementsOf(${values[entity.slot]})`);
    }
    return `[${values.join()}]`;
  }

  private require(test: string): void {
    this.lines.push(`if (!(${test})) break ${this.exit};`);
  }

  private local(expression: string): string {
    const name = `x${this.lines.length}`;
    this.lines.push(`const ${name} = ${expression};`);
    return name;
  }

  private constant(value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, `c${this.constants.size}`);
    return this.constants.get(value)!;
  }
}
