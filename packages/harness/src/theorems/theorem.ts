import type { MsosEngine } from "@concord/msos";
import type { Arbitrary } from "fast-check";

/**
 * What one case says of a claim. It is `trivial` when it missed the premise, met it in a way that
 * tests nothing, or ran out of fuel.
 */
export type Trial =
  { readonly kind: "holds" | "trivial" } | { readonly kind: "refuted"; readonly reason: string };

/** A claim, stated as a property. */
export interface Theorem<Case = unknown> {
  /** What `concord theorems` calls it. */
  readonly name: string;
  readonly statement: string;
  /** The author, the title, and the number there. */
  readonly source: string;
  readonly expected: "holds" | "refuted";
  readonly cases: Arbitrary<Case>;
  /** How many cases to try by default. A search stops at its first counterexample. */
  readonly count?: number;
  /** Whether it runs on an MSOS engine that it has passed through the registry's `Amendment`. */
  readonly usesRules?: boolean;
  test(instance: Case): Trial;
  /** The case as source text. */
  show(instance: Case): string;
}

/** Applies a user's rule files to an MSOS variant. */
export type Amendment = (variant: MsosEngine) => MsosEngine;
