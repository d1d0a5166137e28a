// Which programs a campaign runs. Program i depends only on the plan and i.
import { blockLevels } from "@concord/block";
import { allFeatures, type Discipline, type Feature } from "@concord/core";
import { drawBlockProgram } from "../generators/block-programs.ts";
import { Dice } from "../generators/dice.ts";
import { Enumeration } from "../generators/enumerate.ts";
import { TermBuilder } from "../generators/typed/generate.ts";
import { untypedTerm } from "../generators/untyped.ts";
import type { Specimen } from "./specimen.ts";

const blockGenerators = blockLevels.map((level) => `block-${level}` as const);

export const generators = [
  "mixed",
  "typed",
  "untyped",
  "block",
  ...blockGenerators,
  "enumerate",
] as const;

export interface Plan {
  readonly seed: number;
  readonly generator: (typeof generators)[number];
  readonly features: readonly Feature[];
  /** A rough bound for random terms, and an exact one, in nodes, for enumerated ones. */
  readonly size: number;
  /** With `"any"`, one random term in twenty uses `void` or `poly`, and the rest use `cont`. */
  readonly continuations: Discipline | "any";
}

export const defaultPlan: Plan = {
  seed: 0,
  generator: "mixed",
  features: allFeatures,
  size: 40,
  continuations: "any",
};

/** Those of `features` that every one of `users` has. */
export const sharedFeatures = (
  features: readonly Feature[],
  users: readonly { readonly features: readonly Feature[] }[],
): Feature[] => features.filter((each) => users.every((user) => user.features.includes(each)));

export interface Specimens {
  /** Finite only for an enumeration. */
  readonly count: number;
  at(index: number): Specimen;
}

export function specimensOf(plan: Plan): Specimens {
  const { seed, generator, features, size } = plan;
  const usual = plan.continuations === "any" ? "cont" : plan.continuations;
  if (generator === "enumerate") {
    const terms = new Enumeration({ features, continuations: usual });
    return {
      count: terms.countUpTo(size),
      at: (index) => ({
        language: "sml",
        continuations: usual,
        term: terms.at(index),
        typed: false,
      }),
    };
  }

  // A block program runs on the other engines as refs, recursion, `letcc` and `print`.
  const blocksFit =
    usual === "cont" &&
    (["callcc", "refs", "recursion", "print"] as const).every((each) => features.includes(each));
  const mixture = { typed: 16, untyped: 3, block: blocksFit ? 1 : 0 };
  const kinds = ["typed", "untyped", "block"] as const;

  function at(index: number): Specimen {
    const dice = Dice.stream(seed, index);
    const kind = generator === "mixed" ? dice.weighted(kinds, (each) => mixture[each]) : generator;
    if (kind === "typed" || kind === "untyped") {
      const unusual = plan.continuations === "any" && dice.chance(0.05);
      const continuations = unusual ? dice.pick(["void", "poly"] as const) : usual;
      const [typed, options] = [kind === "typed", { features, size, continuations }];
      const term = typed ? new TermBuilder(dice, options).program() : untypedTerm(dice, options);
      return { language: "sml", continuations, term, typed };
    }
    // The strongest level has the most ways to go wrong.
    const level =
      blockLevels.find((each) => kind === `block-${each}`) ??
      (dice.chance(0.5) ? "unrestricted" : dice.pick(blockLevels));
    return { language: "block", continuations: "cont", block: drawBlockProgram(dice, level) };
  }
  return { count: Infinity, at };
}
