// The search for a derivation, straight from the rules: try each rule of the term's funcon in turn,
// and derive its transition premises in the same way.
import { call, LimitReached, recurse, type Recursion } from "@concord/core";
import {
  argsOf,
  type Pattern,
  type Premise,
  type Transition,
  type TransitionRule,
} from "../notation/rule.ts";
import { sameTerm } from "../terms/same-term.ts";
import type { Application } from "../terms/term.ts";
import { Attempt, type Goal } from "./attempt.ts";
import type { Derivation, Failure, Stuck } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";

/** A goal that has been searched already. */
export interface Solved extends Goal {
  readonly found: readonly Derivation[];
}

/** A detour is a premise about anything but a part of the rule's own term. Detours need not end. */
const most = { goals: 250_000, detours: 5000 };

const isDetour = ({ source }: Transition, { conclusion }: TransitionRule): boolean =>
  source.kind !== "variable" || !mentions(conclusion.source, source.name);

const mentions = (pattern: Pattern, name: string): boolean =>
  pattern.kind === "variable"
    ? pattern.name === name
    : argsOf(pattern).some((arg) => mentions(arg, name));

export class Search {
  /** The first term found to be stuck. Premises come first, so it is an innermost one. */
  stuck: Stuck | undefined;
  private goals = 0;
  private detours = 0;

  constructor(
    private readonly rules: RuleSet,
    /** With `"first"`, every goal stops at the first rule that applies to it. */
    private readonly extent: "first" | "all",
  ) {}

  derivations(goal: Goal, solved: Solved[] = []): readonly Derivation[] {
    this.goals = this.detours = 0;
    return recurse(this.solve(goal, solved));
  }

  /** The rules share `solved`. Otherwise pairs like 22 and 23 would take exponential time. */
  private *solve(goal: Goal, solved: Solved[]): Recursion<readonly Derivation[]> {
    if (this.rules.isValue(goal.term)) return [];
    if (++this.goals > most.goals) {
      throw new LimitReached(
        `the search for one transition may try at most ${most.goals} premises`,
      );
    }
    const term = goal.term as Application;
    const found: Derivation[] = [];
    const failures: Failure[] = [];
    for (const rule of this.rules.definitionOf(term.funcon).transitions) {
      const first = new Attempt(this.rules, rule, term, goal.inherited, goal.state);
      let attempts = first.begin() ? [first] : fail(failures, rule, first, undefined);
      for (const premise of rule.premises) {
        if (attempts.length === 0) break;
        const survivors: Attempt[] = [];
        for (const attempt of attempts) {
          if (premise.kind !== "transition") {
            if (attempt.check(premise)) survivors.push(attempt);
            continue;
          }
          const subgoal = attempt.goalOf(premise);
          if (subgoal === undefined) continue;
          let known = solved.find((earlier) => sameGoal(earlier, subgoal));
          if (known === undefined) {
            if (isDetour(premise, rule) && ++this.detours > most.detours) {
              throw new LimitReached(
                `rule [${rule.name}] led to over ${most.detours} premises in one transition`,
              );
            }
            solved.push((known = { ...subgoal, found: yield* call(this.solve(subgoal, [])) }));
          }
          survivors.push(...known.found.flatMap((by) => attempt.using(premise, by) ?? []));
        }
        attempts = survivors.length > 0 ? survivors : fail(failures, rule, attempts[0]!, premise);
      }
      for (const attempt of attempts) {
        const derivation = attempt.conclude();
        if (derivation) found.push(derivation);
        else fail(failures, rule, attempt, rule.conclusion);
      }
      if (found.length > 0 && this.extent === "first") break;
    }
    if (found.length === 0) this.stuck ??= { term, failures };
    return found;
  }
}

function fail(
  failures: Failure[],
  rule: TransitionRule,
  { substitution, reason }: Attempt,
  at: Premise | undefined,
): Attempt[] {
  failures.push({ rule, at, substitution, reason });
  return [];
}

const sameGoal = (a: Goal, b: Goal): boolean =>
  a.term === b.term &&
  a.state === b.state &&
  a.inherited.every((value, slot) => sameTerm(value, b.inherited[slot]!));
