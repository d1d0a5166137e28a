// A program as a tree that can be printed, measured and made smaller.
import { type BlockProgram, printBlock, statementsOf } from "@concord/block";
import {
  core,
  type Discipline,
  type Feature,
  jumps,
  mapSubterms,
  nodesOf,
  operators,
  sizeOf,
  type Term,
} from "@concord/core";
import { printSml } from "@concord/emit";
import { blockSize, smallerBlocks } from "../generators/block-smaller.ts";
import { hasType } from "../generators/has-type.ts";
import { smallerTerms } from "../generators/smaller-terms.ts";
import { tidyNames } from "./tidy-names.ts";

export type Specimen = { readonly continuations: Discipline } & (
  | {
      readonly language: "sml";
      readonly term: Term;
      /** Whether it came from the typed generator, so that smaller ones must have a type too. */
      readonly typed: boolean;
    }
  | { readonly language: "block"; readonly block: BlockProgram }
);

const longestLine = 200;

/** A short program takes one line, so that it can be pasted after `-e`. */
export function sourceOf(specimen: Specimen): string {
  const text =
    specimen.language === "block" ? printBlock(specimen.block) : printSml(specimen.term, specimen);
  const line = text.replace(/\n\s*/g, " ");
  return line.length <= longestLine ? line : text;
}

export const nodesIn = (specimen: Specimen): number =>
  specimen.language === "block" ? blockSize(specimen.block) : sizeOf(specimen.term);

const watchesJumps = (feature: Feature | undefined): boolean =>
  feature === "exceptions" || feature === "wind" || feature === "bindings";

/** The core's operators that change, catch or show the flow of control, and then the block language's. */
const controlForms = Object.entries(operators)
  .flatMap(([kind, facts]) => (jumps(facts) || watchesJumps(facts.feature) ? [kind] : []))
  .concat("call", "escape");

/** The forms of control that it uses. Once it is shrunk, they say what a finding is about. */
export function operatorsIn(specimen: Specimen): string[] {
  const nodes =
    specimen.language === "block" ? statementsOf(specimen.block.body) : nodesOf(specimen.term);
  const kinds = new Set<string>([...nodes].map(({ kind }) => kind));
  return controlForms.filter((form) => kinds.has(form));
}

/** Well-scoped candidates. They are not yet checked by `keepsItsTypes`, which costs more. */
export function* smallerSpecimens(specimen: Specimen): Generator<Specimen> {
  if (specimen.language === "block") {
    for (const block of smallerBlocks(specimen.block)) yield { ...specimen, block };
    return;
  }
  // This one is larger, but `check` reads it with no flag.
  if (specimen.continuations !== "cont") {
    const term = withThrows(specimen.term);
    const typed = specimen.typed && hasType(term, undefined);
    yield { language: "sml", continuations: "cont", term, typed };
  }
  for (const term of smallerTerms(specimen.term)) yield { ...specimen, term };
}

/** Spells continuations that are functions with `throw`. */
function withThrows(original: Term): Term {
  const term = mapSubterms(original, withThrows);
  if (term.kind === "ignore") return term.operand;
  if (term.kind !== "letcc" || term.binds === "continuation") return term;
  const [k, x] = ["captured k", "x"];
  const thrower = core.lambda(x, core.throwTo(core.variable(k), core.variable(x)));
  return core.letcc(k, core.letIn([core.val(term.name, thrower)], term.body));
}

export const keepsItsTypes = (specimen: Specimen): boolean =>
  specimen.language === "block" ||
  !specimen.typed ||
  hasType(specimen.term, undefined, { continuations: specimen.continuations });

export const withTidyNames = (specimen: Specimen): Specimen =>
  specimen.language === "block" ? specimen : { ...specimen, term: tidyNames(specimen.term) };
