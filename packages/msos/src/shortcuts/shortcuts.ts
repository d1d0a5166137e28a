// The facts about a set of rules that justify shortcuts, and whether a user's rules keep them true.
import { congruenceOf, stableWhen } from "../interpreter/congruence.ts";
import type { RuleSet } from "../interpreter/rule-set.ts";
import { termsOf } from "../notation/check-rule.ts";
import type { Pattern, Premise, Rule, RuleEntry, Specification } from "../notation/rule.ts";
import { hasTransitionPremise, partsOf } from "../notation/rule.ts";
import { oneLine } from "../notation/scanner.ts";
import { FiniteMap } from "../terms/finite-map.ts";
import type { Code, Leaf } from "./compile.ts";

/**
 * Besides what is named here, every rule with a transition premise must be a stable congruence, or
 * else lift a signal that one watches, adding no output and reading no mutable entity. No rule may
 * look inside a captured context, or apply to a term whose stepping subterm is stuck.
 */
export interface Shortcuts {
  /**
   * An inherited entity that is lexical. A term looks up only identifiers that occur in it, and a
   * captured context is only ever resumed under the bindings that it had.
   */
  readonly environment: string;
  /** Inherited entities that no scope sets, and on which no other entity or congruence depends. */
  readonly dynamic: readonly string[];
  /** The funcons whose first argument is the environment of their others. */
  readonly closures: readonly string[];
  /** Congruences that only set the environment, and whose term then steps to its subterm's value. */
  readonly scopes: readonly string[];
  /** Congruences that change nothing when they are used directly inside a like term of their own. */
  readonly delimiters: readonly string[];
  /** Congruences that, around a captured context, bind an identifier that only its hole looks up. */
  readonly holeBinders: readonly string[];
}

/** What is worked out once for a set of rules. */
export interface Plan {
  readonly shortcuts: Shortcuts;
  /** The slot of the environment. */
  readonly lexical: number;
  /** The slots of the dynamic entities. */
  readonly dynamic: readonly number[];
  readonly added: readonly Rule[];
  readonly leaf: Leaf;
  /** By the index of the funcon. */
  readonly table: (Code | undefined)[];
}

/**
 * The rules that `rules` adds to `own`, if that is all it does, and none could notice a shortcut.
 * It may also lack funcons that it never mentions, as a copy of an earlier release's rules does.
 */
export function harmlessAdditions(
  rules: RuleSet,
  own: Specification,
  { environment, dynamic }: Shortcuts,
): Rule[] | undefined {
  const { specification } = rules;
  if (specification === own) return [];
  if (specification.entities.get(environment)?.initial !== FiniteMap.empty) return undefined;
  const [ours, theirs] = [subjectsOf(own), subjectsOf(specification)];
  const expected = [...own.rules.values()].filter(({ subject }) => theirs.has(subject));
  const given = [...specification.rules.values()].filter(({ subject }) => ours.has(subject));
  if (given.length !== expected.length) return undefined;
  if (!given.every((entry, index) => sameRule(entry, expected[index]!))) return undefined;

  const written = rules.all().flatMap(judgementsOf).flatMap(termsOf);
  if (funconsIn(written).some((name) => ours.has(name) && !theirs.has(name))) return undefined;
  const added = rules.all().filter(({ funcon }) => !ours.has(funcon.name));
  const isHarmless = (rule: Rule): boolean =>
    !funconsIn(matchedBy(rule)).some((name) => ours.has(name)) &&
    !judgementsOf(rule).some(mentionsSignal) &&
    !judgementsOf(rule).some((judgement) => inheritsAny(judgement, dynamic)) &&
    onlyWaits(rule, rules);
  return added.every(isHarmless) ? added : undefined;
}

/** Whether a rule is an axiom, or a congruence that is the only rule for as long as it applies. */
function onlyWaits(rule: Rule, rules: RuleSet): boolean {
  if (!hasTransitionPremise(rule)) return true;
  const { transitions } = rules.definitionOf(rule.funcon);
  const congruence = congruenceOf(transitions.find((each) => each === rule)!);
  const rivals = transitions.filter((each) => each !== rule);
  return congruence !== undefined && stableWhen(congruence, rules, rivals)?.length === 0;
}

const judgementsOf = ({ premises, conclusion }: Rule): Premise[] => [...premises, conclusion];

const mentionsSignal = (judgement: Premise): boolean =>
  judgement.kind === "transition" && judgement.label.some(({ entity }) => entity.kind === "signal");

export const inheritsAny = (judgement: Premise, names: readonly string[]): boolean =>
  judgement.kind === "transition" &&
  judgement.inherited.some(({ entity }) => names.includes(entity.name));

/** The patterns by which a rule takes terms apart. */
function matchedBy({ premises, conclusion }: Rule): Pattern[] {
  if (conclusion.kind === "value") return [conclusion.term];
  const entities = [...conclusion.inherited, ...conclusion.before].map(({ pattern }) => pattern);
  const equations = premises.flatMap((each) => (each.kind === "equation" ? [each.pattern] : []));
  return [conclusion.source, ...entities, ...equations];
}

const funconsIn = (patterns: readonly Pattern[]): string[] =>
  patterns.flatMap(partsOf).flatMap((part) => (part.kind === "funcon" ? [part.funcon.name] : []));

const subjectsOf = ({ rules }: Specification): Set<string> =>
  new Set([...rules.values()].map(({ subject }) => subject));

const sameRule = (a: RuleEntry, b: RuleEntry): boolean =>
  a === b || wordsOf(a.read()) === wordsOf(b.read());

const wordsOf = (rule: Rule): string =>
  [rule.name, ...judgementsOf(rule).map(({ text }) => oneLine(text))].join("\n");
