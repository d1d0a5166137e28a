// Finds the rules whose uses may be kept between transitions.
//
// A congruence rule lets one subterm step and changes nothing else. It is *stable* if no earlier
// rule can apply for as long as that subterm steps, whatever the subterm has become. The plain
// stepper would then choose the rule again at every step, so there is no need to ask.
import { termsOf } from "../notation/check-rule.ts";
import type { Mention, Pattern, Rule, Transition, TransitionRule } from "../notation/rule.ts";
import { argsOf, partsOf, type Premise } from "../notation/rule.ts";
import { Builtin } from "../terms/builtins.ts";
import { sameTerm } from "../terms/same-term.ts";
import { none } from "../terms/term.ts";
import type { RuleSet } from "./rule-set.ts";

export interface Congruence {
  readonly rule: TransitionRule;
  readonly premise: Transition;
  /** The metavariable for the subterm that steps. */
  readonly hole: string;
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
  const holds =
    [source.name, target.name].every(usedTwice) &&
    leadsTo(source.name, conclusion.source) &&
    isRenaming(conclusion.source, conclusion.target, source.name, target.name) &&
    [...premise.label, ...conclusion.label].every(isSilence) &&
    [conclusion, ...premises].every(isStateless);
  return holds ? { rule, premise, hole: source.name } : undefined;
}

/**
 * The metavariables that must also be values for a congruence to be stable, as when it counts on
 * an earlier rule to evaluate them first. It is `undefined` if that would not be enough.
 * Its `rivals` are by default the earlier rules.
 */
export function stableWhen(
  congruence: Congruence,
  rules: RuleSet,
  rivals?: readonly Rule[],
): Pattern[] | undefined {
  const { rule, hole } = congruence;
  const { transitions, values } = rules.definitionOf(rule.funcon);
  const needed: Pattern[] = [];
  for (const rival of [...values, ...(rivals ?? transitions.slice(0, transitions.indexOf(rule)))]) {
    const { conclusion } = rival;
    const theirs = conclusion.kind === "value" ? conclusion.term : conclusion.source;
    const places = alignedParts(rule.conclusion.source, theirs);
    if (places.some((place) => excludes(congruence, rival, place, rules))) continue;
    const evaluated = places.find(
      ([ours, its]) => ours.kind === "variable" && ours.name !== hole && premiseAbout(its, rival),
    );
    if (evaluated === undefined) return undefined;
    needed.push(evaluated[0]);
  }
  return needed;
}

/** Whether the two rules ask for different things at one place in the term. */
function excludes(congruence: Congruence, rival: Rule, place: Place, rules: RuleSet): boolean {
  const [ours, its] = place;
  if (isVariable(ours, congruence.hole)) {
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

/** The parts that stand at the same place in two patterns. */
type Place = readonly [ours: Pattern, its: Pattern];

function alignedParts(a: Pattern, b: Pattern): Place[] {
  const alike = a.kind === "funcon" && b.kind === "funcon" && a.funcon === b.funcon;
  const inner = alike ? a.args.flatMap((arg, index) => alignedParts(arg, b.args[index]!)) : [];
  return [[a, b], ...inner];
}

function isValueIn(part: Pattern, rule: Rule, rules: RuleSet): boolean {
  if (part.kind === "funcon") return rules.definitionOf(part.funcon).isValue === true;
  if (part.kind !== "variable") return part.kind === "constant" || part.kind === "data";
  const tests = rule.premises.filter((premise) => premise.kind === "value");
  return tests.some(({ negated, term }) => !negated && isVariable(term, part.name));
}

const premiseAbout = (part: Pattern, { premises }: Rule): Transition | undefined =>
  premises
    .filter((premise) => premise.kind === "transition")
    .find(({ source }) => part.kind === "variable" && isVariable(source, part.name));

/** Whether a judgement neither reads nor changes the state, so that it stays true. */
function isStateless(judgement: Premise): boolean {
  if (!termsOf(judgement).flatMap(partsOf).every(isPure)) return false;
  if (judgement.kind === "transition")
    return judgement.before.length + judgement.after.length === 0;
  return judgement.kind === "value" || judgement.kind === "equation";
}

function isPure(part: Pattern): boolean {
  if (part.kind !== "call") return true;
  const operator = part.args[0]!.kind === "constant" && part.args[0]!.value;
  return operator instanceof Builtin && !operator.readsStore;
}

/** Whether `target` builds what `source` matched, with the metavariable `to` in place of `from`. */
function isRenaming(source: Pattern, target: Pattern, from: string, to: string): boolean {
  if (isVariable(source, from)) return isVariable(target, to);
  const alike =
    (source.kind === "variable" && isVariable(target, source.name)) ||
    (source.kind === "constant" && target.kind === "constant" && source.value === target.value) ||
    (source.kind === "funcon" && target.kind === "funcon" && source.funcon === target.funcon) ||
    (source.kind === "data" && target.kind === "data" && source.tag === target.tag);
  const args = argsOf(target);
  return alike && argsOf(source).every((arg, index) => isRenaming(arg, args[index]!, from, to));
}

/** Whether the metavariable `name` stands in `pattern` under nothing but funcons. */
export const leadsTo = (name: string, part: Pattern): boolean =>
  part.kind === "funcon" ? part.args.some((arg) => leadsTo(name, arg)) : isVariable(part, name);

const isVariable = (pattern: Pattern, name: string): boolean =>
  pattern.kind === "variable" && pattern.name === name;

const isNone = (pattern: Pattern): boolean =>
  pattern.kind === "funcon" && pattern.funcon === none.funcon;

const mentionOf = (mentions: readonly Mention[], slot: number): Mention | undefined =>
  mentions.find(({ entity }) => entity.slot === slot);
