// Compiles rules to JavaScript that drives the machine. A term's arguments are kept in variables,
// so that the term is not built again each time that one of them becomes a value.
import { Wrong } from "@concord/core";
import { Block, Unit } from "../interpreter/block.ts";
import { compileFrameRule } from "../interpreter/compile.ts";
import { type Congruence, congruenceOf, stableWhen } from "../interpreter/congruence.ts";
import type { RuleSet } from "../interpreter/rule-set.ts";
import type { FrameRule } from "../interpreter/spine.ts";
import {
  argsOf,
  hasTransitionPremise,
  type Pattern,
  type TransitionRule,
} from "../notation/rule.ts";
import type { Application, Funcon, Term } from "../terms/term.ts";
import type { Machine } from "./machine.ts";
import { inheritsAny, type Plan } from "./shortcuts.ts";

/** Works on a term, and gives the next focus. It gives `undefined` when the run has ended. */
export type Advance = (term: Application, registers: Machine, subterm?: Term) => Term | undefined;

/** If a term steps to a value at once and with no effect, makes that transition. */
export type Leaf = (
  term: Application,
  inherited: readonly Term[],
  registers: Machine,
) => Term | undefined;

/** A congruence whose subterm is stepping. */
export interface Waiting extends FrameRule {
  /** Whether it watches a signal, or sets a dynamic entity. */
  readonly isWatcher: boolean;
  /** Goes on when the subterm has become a value. */
  resume: Advance;
  /** Lifts the subterm's transition, which has a watched signal, to one of the whole term. */
  handle: (term: Application, registers: Machine, from: Term, to: Term) => Term | undefined;
}

const argument = (index: number): string => `arg${index}`;

/** Most subterms are variables or abstractions. To step them in place saves a frame for each. */
export function compileLeaves(rules: RuleSet): Leaf {
  const unit = new Unit(rules);
  const entries = [...rules.specification.rules.values()];
  const cases = entries
    .filter((entry) => entries.every((other) => other === entry || other.subject !== entry.subject))
    .flatMap(({ read }) => rules.definitionOf(read().funcon).transitions)
    .flatMap((rule) => {
      const { label, after, target } = rule.conclusion;
      const givesValue = target.kind !== "funcon" || rules.definitionOf(target.funcon).isValue;
      const block = new Block(rule, unit);
      const isQuiet = block.checkPremises() && block.made + label.length + after.length === 0;
      if (!givesValue || !isQuiet) return [];
      const value = block.conclude();
      block.require(`rules.isValue(${value})`);
      const body = block.finish(`registers.fire(${unit.rule(rule)}, ${value})`);
      return `if (term.funcon === ${unit.constant(rule.funcon.name, rule.funcon)}) ${body}`;
    });
  const code = ["const { state } = registers;", ...cases].join("\n");
  return unit.link("term, inherited, registers", code);
}

/** Tries the blocks in order, but no further than a primitive that refuses its operands. */
const untilRefusal = (blocks: readonly string[], unit: Unit): string => `
  try {
    ${blocks.join("\n")}
  } catch (error) {
    if (!(error instanceof ${unit.constant("Wrong", Wrong)})) throw error;
  }`;

/** The code of one funcon. What follows a wait is compiled when it is first needed. */
export class Code {
  readonly start: Advance;
  private readonly transitions: readonly TransitionRule[];
  private readonly waiting = new Map<TransitionRule, Waiting>();

  constructor(
    private readonly funcon: Funcon,
    private readonly rules: RuleSet,
    private readonly plan: Plan,
  ) {
    this.transitions = rules.definitionOf(funcon).transitions;
    this.start = this.advance(undefined);
  }

  /** With a `hole`, the argument there is `subterm`, and not the term's own. */
  private advance(hole: number | undefined): Advance {
    const unit = new Unit(this.rules);
    const entries: string[] = [];
    const others: string[] = [];
    for (const rule of this.transitions) {
      const congruence = congruenceOf(rule);
      const values = congruence && stableWhen(congruence, this.rules);
      if (values) entries.push(this.enter(congruence, values, unit));
      if (values?.length !== 0) others.push(this.fire(rule, unit));
    }
    const code = `
      const { inherited, state } = registers;
      ${this.declareArguments(hole, "subterm")}
      let changed = ${hole !== undefined};
      search: for (;;) {
        ${untilRefusal([...entries, ...others], unit)}
        break;
      }
      return registers.search(${this.currentTerm()});`;
    return unit.link("term, registers, subterm", code);
  }

  private enter(congruence: Congruence, values: readonly Pattern[], unit: Unit): string {
    const { rule, premise } = congruence;
    const { scopes, delimiters, holeBinders } = this.plan.shortcuts;
    const block = new Block(rule, unit, argument);
    const subterm = block.stepping(premise, values);
    const inner = block.local("inner", block.inheritedBy(premise));
    const skip = (inherited: string): string =>
      `registers.skip(${unit.rule(rule)}, ${inherited}, ${subterm})`;
    if (scopes.includes(rule.name)) return block.finish(skip(inner));

    const waiting = unit.constant("waiting", this.waitingOn(congruence));
    const term = this.currentTerm();
    if (delimiters.includes(rule.name)) {
      const others = `[${this.arguments().slice(0, -1).join(", ")}]`;
      const isRepeated = `registers.stack.endsWithWatcher(${waiting}, ${others})`;
      block.emit(`if (${isRepeated}) return ${skip("inherited")};`);
    }
    if (holeBinders.includes(rule.name)) {
      const sunk = block.local("sunk", `registers.sink(${waiting}, ${term}, ${subterm})`);
      block.emit(`if (${sunk} !== undefined) return ${sunk};`);
    }
    const hole = this.holeOf(congruence);
    if (hole !== undefined) {
      const leaf = unit.constant("leaf", this.plan.leaf);
      const value = block.local("value", `${leaf}(${subterm}, ${inner}, registers)`);
      block.emit(`if (${value} !== undefined) {
        registers.passedThrough(${unit.rule(rule)});
        ${argument(hole)} = ${value};
        changed = true;
        continue search;
      }`);
    }
    return block.finish(`registers.enter(${waiting}, ${term}, ${inner}, ${subterm})`);
  }

  private fire(rule: TransitionRule, unit: Unit): string {
    const block = new Block(rule, unit, argument);
    if (!block.checkPremises()) return block.close("break search;");
    const target = block.conclude();
    return rule.conclusion.label.length === 0
      ? block.finish(`registers.fire(${unit.rule(rule)}, ${target})`)
      : block.finish(`registers.emit(${unit.rule(rule)}, ${this.currentTerm()}, ${target})`);
  }

  private waitingOn(congruence: Congruence): Waiting {
    const known = this.waiting.get(congruence.rule);
    if (known) return known;
    const { rule, watched, plug, reenter } = compileFrameRule(congruence, this.rules);
    const hole = this.holeOf(congruence);
    const waiting: Waiting = {
      rule,
      watched,
      plug,
      reenter,
      isWatcher: watched.length > 0 || inheritsAny(congruence.premise, this.plan.shortcuts.dynamic),
      resume: (term, registers, subterm) => {
        if (hole === undefined) return plug(term, subterm!);
        waiting.resume = this.advance(hole);
        return waiting.resume(term, registers, subterm);
      },
      handle: (term, registers, from, to) => {
        waiting.handle = this.compileHandlers(hole!);
        return waiting.handle(term, registers, from, to);
      },
    };
    this.waiting.set(rule, waiting);
    return waiting;
  }

  private compileHandlers(hole: number): Waiting["handle"] {
    const unit = new Unit(this.rules);
    const handlers = this.transitions.filter(hasTransitionPremise);
    const blocks = handlers.map((rule) => {
      const block = new Block(rule, unit, argument);
      for (const premise of rule.premises) {
        if (premise.kind === "transition") block.proved(premise, argument(hole), "to", "label");
        else block.check(premise);
      }
      const target = block.conclude("label");
      block.emit(`registers.passedThrough(${unit.rule(rule)});`);
      return block.finish(target);
    });
    const code = `
      const { inherited, state, label } = registers;
      ${this.declareArguments(hole, "from")}
      ${untilRefusal(blocks, unit)}`;
    return unit.link("term, registers, from, to", code);
  }

  /** Which argument steps, unless the term must be built to see what it has become. */
  private holeOf({ rule, hole }: Congruence): number | undefined {
    if (this.rules.definitionOf(this.funcon).isValue !== false) return undefined;
    const args = argsOf(rule.conclusion.source);
    const index = args.findIndex((arg) => arg.kind === "variable" && arg.name === hole);
    return index < 0 ? undefined : index;
  }

  private arguments(): string[] {
    return Array.from({ length: this.funcon.arity }, (_, index) => argument(index));
  }

  private declareArguments(hole: number | undefined, subterm: string): string {
    const initial = (index: number): string => (index === hole ? subterm : `term.args[${index}]`);
    return this.arguments()
      .map((name, index) => `let ${name} = ${initial(index)};`)
      .join("\n");
  }

  private currentTerm(): string {
    const args = this.arguments().join(", ");
    return `changed ? new Application(term.funcon, [${args}], term.span) : term`;
  }
}
