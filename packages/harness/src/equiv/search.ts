// Looks for a context in which two terms behave differently.
import type { Discipline, Feature, Term } from "@concord/core";
import { isRight } from "fp-ts/lib/Either.js";
import { descend } from "../fuzz/descend.ts";
import { Dice } from "../generators/dice.ts";
import { smallerTerms } from "../generators/smaller-terms.ts";
import { inferTerm } from "../infer-term.ts";
import type { Result, Runner } from "../runner.ts";
import { conflict, isFinished } from "../verdict.ts";
import type { ClosedPair } from "./closing.ts";
import { drawContext, fill, hasHole, hole, tidyContext } from "./contexts.ts";
import { commonInstances, guessedType } from "./hole-type.ts";

export interface EquivOptions {
  readonly engine: Runner;
  readonly seed: number;
  readonly count: number;
  readonly fuel: number;
  readonly features?: readonly Feature[];
  readonly continuations?: Discipline;
}

export interface Distinction {
  /** With `false`, one term has only failed to finish, and might yet give the other's answer. */
  readonly certain: boolean;
  readonly context: Term;
  readonly results: readonly [Result, Result];
}

export interface EquivReport {
  readonly contexts: number;
  /** Those in which a term did not finish. */
  readonly unfinished: number;
  /** Whether the terms have a common type, so that only well-typed contexts count. */
  readonly typed: boolean;
  readonly distinction: Distinction | undefined;
}

/** A term that lags behind the other gets this many times the fuel. */
const patience = 100;

export function searchContexts({ terms }: ClosedPair, options: EquivOptions): EquivReport {
  const { engine, seed, count, fuel, continuations } = options;
  const [a, b] = terms;
  const instances = a.type && b.type ? commonInstances(a.type, b.type) : undefined;
  const plugged = (context: Term): Term[] => terms.map(({ term }) => fill(context, term));
  const run = (context: Term, fuel: number): [Result, Result] =>
    plugged(context).map((term) => engine.run({ language: "sml", term }, { fuel })) as [
      Result,
      Result,
    ];
  // The generator knows the hole's type, but not the answer type that a term's captures need.
  const isFair = (context: Term): boolean =>
    !instances || plugged(context).every((term) => isRight(inferTerm(term, { continuations })));
  const differ = ([x, y]: [Result, Result], certain: boolean): boolean =>
    certain ? conflict(x, y) : isFinished(x) !== isFinished(y);

  function shrunk(found: Term, certain: boolean): Distinction {
    const steps = certain ? fuel : patience * fuel;
    const shows = (context: Term): boolean =>
      hasHole(context) &&
      differ(run(context, fuel), certain) &&
      isFair(context) &&
      differ(run(context, steps), certain);
    const context = tidyContext([...descend(found, smallerTerms, shows)].at(-1) ?? found);
    return { certain, context, results: run(context, steps) };
  }

  let [unfinished, suspect] = [0, undefined as Term | undefined];
  const report = (contexts: number, distinction: Distinction | undefined): EquivReport => ({
    contexts,
    unfinished,
    typed: instances !== undefined,
    distinction,
  });
  for (let index = 0; index < count; index++) {
    const dice = Dice.stream(seed, index);
    const context =
      index === 0 ? hole : drawContext(dice, (instances ?? guessedType)(dice), options);
    const results = run(context, fuel);
    if (differ(results, true) && isFair(context)) return report(index + 1, shrunk(context, true));
    if (!results.every(isFinished)) unfinished++;
    if (
      !suspect &&
      differ(results, false) &&
      isFair(context) &&
      differ(run(context, patience * fuel), false)
    )
      suspect = context;
  }
  return report(count, suspect && shrunk(suspect, false));
}
