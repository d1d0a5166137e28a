// Types for the premises that a conclusion leaves open. They are few and small, and often taken
// from the scope, so that what one part of a term makes, another can use.
import { type Feature, recordTag } from "@concord/core";
import { somePart, type TermType, termTypes } from "../type.ts";
import type { Settings } from "./builder.ts";
import { emptyScope, inhabited, type Scope } from "./scope.ts";

const { int, bool, unit, arrow, list, option, ref, tuple } = termTypes;

type Chooser = Omit<Settings, "answer">;

/** The type at which a continuation that accepts `type` is passed around. */
export function continuationOf({ continuations }: Chooser, type: TermType): TermType {
  if (continuations === "cont") return termTypes.cont(type);
  return arrow(type, continuations === "void" ? termTypes.void : int);
}

interface Former {
  readonly weight: number;
  readonly feature?: Feature;
  form(part: () => TermType, chooser: Chooser): TermType;
}

const formers: readonly Former[] = [
  { weight: 10, form: (part) => arrow(part(), part()) },
  { weight: 2, feature: "callcc", form: (part, chooser) => continuationOf(chooser, part()) },
  { weight: 3, feature: "refs", form: (part) => ref(part()) },
  { weight: 1, feature: "tags", form: (part) => termTypes.tag(part()) },
  { weight: 1, feature: "bindings", form: (part) => termTypes.key(part()) },
  { weight: 2, feature: "data", form: (part) => option(part()) },
  { weight: 2, feature: "data", form: (part) => list(part()) },
  { weight: 2, feature: "data", form: (part) => tuple(part(), part()) },
  {
    weight: 0.5,
    feature: "data",
    form: (part) => termTypes.record(recordTag(["a", "b", "c"]), [part(), part(), part()]),
  },
];

const bases: readonly { weight: number; feature?: Feature; type: TermType }[] = [
  { weight: 24, type: int },
  { weight: 4, type: bool },
  { weight: 1, feature: "data", type: unit },
  { weight: 2, feature: "text", type: termTypes.string },
  { weight: 0.5, feature: "text", type: termTypes.char },
  { weight: 0.5, feature: "exceptions", type: termTypes.exn },
];

export const pickAllowed = <Item extends { weight: number; feature?: Feature | undefined }>(
  { dice, features }: Chooser,
  items: readonly Item[],
): Item | undefined =>
  dice.weighted(items, ({ weight, feature }) => (!feature || features.has(feature) ? weight : 0));

const baseType = (chooser: Chooser): TermType => pickAllowed(chooser, bases)!.type;

function compoundType(chooser: Chooser, depth: number, leaf: () => TermType): TermType {
  const part = (): TermType =>
    depth > 1 && chooser.dice.chance(0.3) ? compoundType(chooser, depth - 1, leaf) : leaf();
  return pickAllowed(chooser, formers)!.form(part, chooser);
}

function retry(draw: () => TermType, accept: (type: TermType) => boolean): TermType | undefined {
  for (let attempt = 0; attempt < 8; attempt++) {
    const type = draw();
    if (accept(type)) return type;
  }
  return undefined;
}

/** An inhabited type, which is compound with about the given probability. */
export function chooseType(chooser: Chooser, scope: Scope, compound = 0.5): TermType {
  const { dice } = chooser;
  const leaf = (): TermType => {
    const binding = dice.chance(0.25) ? dice.pick(scope.bindings) : undefined;
    return binding && !binding.quantified ? binding.type : baseType(chooser);
  };
  if (!dice.chance(compound)) return leaf();
  const draw = (): TermType => compoundType(chooser, 3, leaf);
  return retry(draw, (type) => inhabited(type, scope)) ?? int;
}

/** The type of a whole program: most often one whose values tell the most about a run. */
export const programType = (chooser: Chooser): TermType =>
  chooser.dice.chance(0.75) ? int : chooseType(chooser, emptyScope, 0.6);

/** The type of a program that is mostly control: integers, whose every part shows in the result. */
export const denseType = ({ dice, features }: Chooser): TermType =>
  features.has("data") && dice.chance(0.15) ? dice.pick([tuple(int, int), list(int)]) : int;

/** An inhabited type in which `variable` occurs. Inhabitation favours both polarities at once. */
export function genericType(
  chooser: Chooser,
  scope: Scope,
  variables: readonly TermType[],
): TermType | undefined {
  const { dice } = chooser;
  const leaf = (): TermType => (dice.chance(0.75) ? dice.pick(variables) : baseType(chooser));
  const generic = retry(
    () => compoundType(chooser, 3, leaf),
    (type) => somePart(type, (part) => variables.includes(part)) && inhabited(type, scope),
  );
  // Data of a bare variable is seldom inhabited, so data is also put around a type that is.
  if (!generic || !chooser.features.has("data") || dice.chance(0.7)) return generic;
  return dice.pick([tuple(generic, int), tuple(int, generic), option(generic), list(generic)]);
}

/** What a ref may hold: often something that a continuation can be kept in. */
export function contentsType(chooser: Chooser, scope: Scope): TermType {
  const { dice, features } = chooser;
  if (dice.chance(0.25)) return dice.chance(0.7) ? int : chooseType(chooser, scope);
  if (!features.has("data") || dice.chance(0.15)) return arrow(int, int);
  const undelimited = features.has("callcc") && dice.chance(0.85);
  return dice.pick([option, list])(undelimited ? continuationOf(chooser, int) : arrow(int, int));
}
