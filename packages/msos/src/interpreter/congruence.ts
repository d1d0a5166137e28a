// Finds the rules whose uses may be kept between transitions.
//
// A congruence rule lets one subterm step and changes nothing else. It is *stable* if no earlier
// rule can apply for as long as that subterm steps, whatever the subterm has become. The plain
// stepper would then choose the rule again at every step, so there is no need to ask.
import { termsOf } from "../notation/check-rule.ts";
import {
  argsOf,
  type Mention,
  partsOf,
  type Pattern,
  type Rule,
  type Transition,
  type TransitionRule,
} from "../notation/rule.ts";
import { Builtin } from "../terms/builtins.ts";
import { sameTerm } from "../terms/same-term.ts";
import { none } from "../terms/term.ts";
import type { RuleSet } from "./rule-set.ts";

export interface Congruence {
  readonly rule: TransitionRule;
  readonly premise: Transition;
  /** The indices of the arguments that lead to the subterm that steps. */
  readonly path: readonly number[];
}

export function congruenceOf(rule: TransitionRule): Congruence | undefined {
  const { conclusion, premises } = rule;
  const [premise, ...others] = premises.filter((each) => each.kind === "transition");
  if (premise === undefined || others.length > 0) return undefined;
  const { source, target } = premise;
  if (source.kind !== "variable" || target.kind !== "variable") return undefined;

  const parts = [conclusion, ...premises].flatMap(termsOf).flatMap(partsOf);
  const usedTwice = (name: string): boolean =>
    parts.filter((part) => isVariable(part, name)).length === 2;
  const isSilence = ({ entity, pattern }: Mention): boolean =>
    entity.kind === "signal" &&
    isNone(pattern) &&
    mentionOf(premise.label, entity.slot) !== undefined;
  const path = pathTo(source.name, conclusion.source);
  const holds =
    usedTwice(source.name) &&
    usedTwice(target.name) &&
    isRenaming(conclusion.source, conclusion.target, source.name, target.name) &&
    [...premise.label, ...conclusion.label].every(isSilence) &&
    isStateless(rule);
  return holds && path ? { rule, premise, path } : undefined;
}

/**
 * The metavariables that must also be values for a congruence to be stable, as when it counts on
 * an earlier rule to evaluate them first. It is `undefined` if that would not be enough.
 */
export function stableWhen(congruence: Congruence, rules: RuleSet): Pattern[] | undefined {
  const { rule } = congruence;
  const { transitions, values } = rules.definitionOf(rule.funcon);
  const needed: Pattern[] = [];
  for (const rival of [...values, ...transitions.slice(0, transitions.indexOf(rule))]) {
    const { conclusion } = rival;
    const theirs = conclusion.kind === "value" ? conclusion.term : conclusion.source;
    const places = alignedParts(rule.conclusion.source, theirs);
    if (places.some(([ours, its]) => excludes(congruence, ours, rival, its, rules))) continue;
    const evaluated = places.find(
      ([ours, its]) =>
        ours.kind === "variable" && !isHole(congruence, ours) && premiseAbout(its, rival),
    );
    if (evaluated === undefined) return undefined;
    needed.push(evaluated[0]);
  }
  return needed;
}

/** Whether the two rules ask for different things at one place in the term. */
function excludes(
  congruence: Congruence,
  ours: Pattern,
  rival: Rule,
  its: Pattern,
  rules: RuleSet,
): boolean {
  if (isHole(congruence, ours)) {
    return isValueIn(its, rival, rules) || handlesSignalOf(congruence.premise, its, rival);
  }
  if (isValueIn(ours, congruence.rule, rules) && premiseAbout(its, rival)) return true;
  if (ours.kind === "funcon" && its.kind === "funcon") return ours.funcon !== its.funcon;
  return ours.kind === "constant" && its.kind === "constant" && !sameTerm(ours.value, its.value);
}

/** Whether `rival` needs the very same transition to emit a signal that `ours` needs to be `none`. */
function handlesSignalOf(ours: Transition, subterm: Pattern, rival: Rule): boolean {
  const its = premiseAbout(subterm, rival);
  if (!its || its !== rival.premises[0] || its.before.length > 0) return false;
  if (ours.inherited.length > 0 || its.inherited.length > 0) return false;
  return ours.label.some(({ entity }) => {
    const pattern = mentionOf(its.label, entity.slot)?.pattern;
    return pattern?.kind === "funcon" && !isNone(pattern);
  });
}

/** The pairs of parts that stand at the same place in two patterns. */
function alignedParts(a: Pattern, b: Pattern): [Pattern, Pattern][] {
  const alike = a.kind === "funcon" && b.kind === "funcon" && a.funcon === b.funcon;
  const inner = alike ? a.args.flatMap((arg, index) => alignedParts(arg, b.args[index]!)) : [];
  return [[a, b], ...inner];
}

function isValueIn(part: Pattern, rule: Rule, rules: RuleSet): boolean {
  if (part.kind === "funcon") return rules.definitionOf(part.funcon).isValue === true;
  if (part.kind !== "variable") return part.kind === "constant" || part.kind === "data";
  return rule.premises.some(
    (premise) =>
      premise.kind === "value" && !premise.negated && isVariable(premise.term, part.name),
  );
}

const premiseAbout = (part: Pattern, { premises }: Rule): Transition | undefined =>
  premises
    .filter((premise) => premise.kind === "transition")
    .find(({ source }) => part.kind === "variable" && isVariable(source, part.name));

/** Whether a rule neither reads nor changes the state, so that its premises stay true. */
const isStateless = ({ premises, conclusion }: TransitionRule): boolean =>
  [...premises, conclusion].every(
    (judgement) =>
      (judgement.kind === "transition"
        ? judgement.before.length + judgement.after.length === 0
        : judgement.kind === "value" || judgement.kind === "equation") &&
      termsOf(judgement).flatMap(partsOf).every(isPure),
  );

function isPure(part: Pattern): boolean {
  if (part.kind !== "call") return true;
  const operator = part.args[0]!;
  return (
    operator.kind === "constant" && operator.value instanceof Builtin && !operator.value.readsStore
  );
}

/** Whether `target` builds what `source` matched, with the metavariable `to` in place of `from`. */
function isRenaming(source: Pattern, target: Pattern, from: string, to: string): boolean {
  if (source.kind === "variable")
    return isVariable(target, source.name === from ? to : source.name);
  if (source.kind === "constant")
    return target.kind === "constant" && source.value === target.value;
  const alike =
    (source.kind === "funcon" && target.kind === "funcon" && source.funcon === target.funcon) ||
    (source.kind === "data" && target.kind === "data" && source.tag === target.tag);
  const args = argsOf(target);
  return alike && argsOf(source).every((arg, index) => isRenaming(arg, args[index]!, from, to));
}

function pathTo(name: string, pattern: Pattern): number[] | undefined {
  if (pattern.kind !== "funcon") return isVariable(pattern, name) ? [] : undefined;
  for (const [index, arg] of pattern.args.entries()) {
    const rest = pathTo(name, arg);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

const isHole = ({ premise }: Congruence, part: Pattern): boolean =>
  part.kind === "variable" && isVariable(premise.source, part.name);

const isVariable = (pattern: Pattern, name: string): boolean =>
  pattern.kind === "variable" && pattern.name === name;

const isNone = (pattern: Pattern): boolean =>
  pattern.kind === "funcon" && pattern.funcon === none.funcon;

const mentionOf = (mentions: readonly Mention[], slot: number): Mention | undefined =>
  mentions.find(({ entity }) => entity.slot === slot);
