// Transitions as the steps of a trace. A view shows the neighbourhood of the redex, so its size
// does not depend on the term's.
import type { Derivation as DerivationView, Field, Step, StepView } from "@concord/core";
import { congruenceOf } from "../interpreter/congruence.ts";
import type { Derivation } from "../interpreter/derivation.ts";
import type { RuleSet } from "../interpreter/rule-set.ts";
import type { Spine } from "../interpreter/spine.ts";
import { eachJudgement } from "../interpreter/stepper.ts";
import type { Entity, TransitionRule } from "../notation/rule.ts";
import { FiniteMap } from "../terms/finite-map.ts";
import { holeMark, sketch, sketchEntity } from "../terms/print-term.ts";
import { sameTerm } from "../terms/same-term.ts";
import { isReserved, type Term } from "../terms/term.ts";

const widths = { term: 240, redex: 80, frame: 56, judgement: 64 };

/** How many judgements a derivation shows on either side of the part that it leaves out. */
const kept = 8;

const congruences = new WeakMap<TransitionRule, boolean>();

function isCongruence(rule: TransitionRule): boolean {
  if (!congruences.has(rule)) congruences.set(rule, congruenceOf(rule) !== undefined);
  return congruences.get(rule)!;
}

/** A step is named for its rules other than congruences, innermost first: `20, 23`. */
export function describeStep(rules: RuleSet, derivation: Derivation, around: Spine): Step {
  const working: Derivation[] = [];
  eachJudgement(derivation, (each) => isCongruence(each.rule) || working.push(each));
  working.reverse();
  return {
    rule: [...new Set(working.map(({ rule }) => rule.name))].join(", "),
    span: working[0]!.from.span,
    event: working.find(({ rule }) => rule.event)?.rule.event,
    view: () => viewOf(rules, derivation, around),
  };
}

/** The signals and output that are not at their defaults. */
export const describeLabel = (rules: RuleSet, label: readonly Term[]): string =>
  rules.labels
    .filter(({ slot, initial }) => !sameTerm(label[slot]!, initial))
    .map(({ name, slot }) => `${name} ${sketch(label[slot]!, widths.frame)}`)
    .join(", ");

function viewOf(rules: RuleSet, innermost: Derivation, around: Spine): StepView {
  const hidden = Math.max(0, around.depth - 2 * kept);
  const derivation = around.lift(innermost, hidden);
  /** From the redex outwards. */
  const spine = [derivation];
  for (let [inner] = derivation.premises; inner; [inner] = inner.premises) spine.push(inner);
  spine.reverse();

  const redex = spine[0]!;
  const entities = (all: readonly Entity[], values: readonly Term[]): Field[] =>
    all
      .filter(({ slot }) => values[slot] !== FiniteMap.empty)
      .filter(({ name, slot, initial }) => !isReserved(name) || values[slot] !== initial)
      .map(({ name, slot }) => ({ name, text: sketchEntity(values[slot]!, widths.redex) }));
  // A handler rewrites more than the redex, and the result shows all that has changed.
  const rewritten = spine.findLast(({ rule }) => !isCongruence(rule))!;
  const tree = treeOf(rules, derivation, spine.length - 2 * kept, 0);
  return {
    fields: [
      markedTerm(spine, hidden > 0),
      { name: "result", text: sketch(rewritten.to, 2 * widths.redex) },
      ...entities(rules.inherited, redex.inherited),
      ...entities(rules.mutable, derivation.state.mutable),
    ],
    label: describeLabel(rules, redex.label),
    derivation: hidden > 0 ? elision(tree) : tree,
  };
}

function markedTerm(spine: readonly Derivation[], partial: boolean): Field {
  let [before, marked, after] = ["", sketch(spine[0]!.from, widths.redex), ""];
  let level = 1;
  for (; level < spine.length && before.length + after.length < widths.term; level++) {
    const context = sketch(spine[level]!.from, widths.frame, spine[level - 1]!.from);
    const [left, right] = context.split(holeMark) as [string, string?];
    // A premise may be about a term that is no part of the conclusion's.
    if (right === undefined) [before, marked, after] = ["", left, ""];
    else [before, after] = [left + before, after + right];
  }
  if (partial || level < spine.length) [before, after] = [`… ${before}`, `${after} …`];
  const mark = { start: before.length, end: before.length + marked.length };
  return { name: "term", text: before + marked + after, mark };
}

const elision = (...premises: DerivationView[]): DerivationView => ({
  rule: "…",
  from: "…",
  label: "",
  to: "…",
  premises,
});

/** Leaves out `excess` judgements from the middle of the spine, and cuts other branches short. */
function treeOf(rules: RuleSet, at: Derivation, excess: number, depth: number): DerivationView {
  if (depth === kept && excess > 0) {
    for (let count = 0; count < excess; count++) at = at.premises[0]!;
    return elision(treeOf(rules, at, 0, depth));
  }
  if (depth >= 2 * kept) return elision();
  const premises = at.premises.map((premise, index) =>
    index === 0
      ? treeOf(rules, premise, excess, depth + 1)
      : treeOf(rules, premise, 0, Math.max(depth + 1, 2 * kept - 2)),
  );
  const [from, to] = [sketch(at.from, widths.judgement), sketch(at.to, widths.judgement)];
  return { rule: at.rule.name, from, label: describeLabel(rules, at.label), to, premises };
}
