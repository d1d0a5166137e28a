// Claims about the MSOS transition relation itself. Most compare derivations, and not just answers.
import type { Term } from "@concord/core";
import { printSml } from "@concord/emit";
import {
  firstAmbiguity,
  firstDifference,
  type ModuleName,
  msos,
  msosEncoded,
  type MsosEngine,
  msosNaive,
  msosReset,
  msosRule34,
  msosWithout,
  toFuncons,
  transitionsOf,
} from "@concord/msos";
import { type Arbitrary, oneof } from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { allFeatures, type Feature, typedTerms, untypedTerms } from "../generators/index.ts";
import type { Amendment, Theorem, Trial } from "./theorem.ts";
import { holdsIfRunHas, runOn, unlessSame } from "./trials.ts";

export const msosPaper =
  "Sculthorpe, Torrini and Mosses, A Modular Structural Operational Semantics for Delimited Continuations";

/** These claims hold of each transition, so the start of a long run is as good a case as any. */
const fuel = 150;

/** A run shorter than this is a trivial case. */
const fewestTransitions = 8;

interface Run {
  readonly engine: MsosEngine;
  readonly term: Term;
}

const anyTerms = (features: readonly Feature[]): Arbitrary<Term> =>
  oneof(typedTerms({ features }), typedTerms({ features }), untypedTerms({ features }));

const runsOn = (...engines: MsosEngine[]): Arbitrary<Run> =>
  oneof(...engines.map((engine) => anyTerms(engine.features).map((term) => ({ engine, term }))));

const showRun = ({ engine, term }: Run): string => `(* on ${engine.name} *) ${printSml(term)}`;

function trial(transitions: number, reason: string | undefined): Trial {
  if (reason !== undefined) return { kind: "refuted", reason };
  return { kind: transitions < fewestTransitions ? "trivial" : "holds" };
}

function sameTransitions(left: MsosEngine, right: MsosEngine, term: Term): Trial {
  const funcons = toFuncons(term);
  const run = transitionsOf(left, funcons, fuel);
  return trial(run.derivations.length, firstDifference(run, transitionsOf(right, funcons, fuel)));
}

/** An engine reads and compiles its rules, so each is derived once, when a case first needs it. */
function remembering(derive: Amendment): Amendment {
  const derived = new Map<MsosEngine, MsosEngine>();
  return (engine) => derived.get(engine) ?? derived.set(engine, derive(engine)).get(engine)!;
}

const plain = remembering((engine) => engine.plain());

export const determinism = (amend: Amendment): Theorem<Run> => ({
  name: "msos-determinism",
  statement:
    "No term that a program reaches has two derivations, so the order of rules is immaterial.",
  source: `${msosPaper}, sections 3 and 4`,
  expected: "holds",
  cases: runsOn(msos, msosReset, msosRule34, msosEncoded),
  count: 1000,
  usesRules: true,
  test({ engine, term }) {
    const run = transitionsOf(amend(engine), toFuncons(term), fuel);
    return trial(run.derivations.length, firstAmbiguity(run));
  },
  show: showRun,
});

export const refocusing = (amend: Amendment): Theorem<Run> => ({
  name: "msos-refocusing",
  statement:
    "The refocusing stepper makes the same transitions as the plain one, by the same rules.",
  source: "Concord's two MSOS steppers",
  expected: "holds",
  cases: runsOn(msos, msosNaive, msosReset, msosRule34, msosEncoded),
  count: 1000,
  usesRules: true,
  test: ({ engine, term }) => sameTransitions(amend(engine), plain(amend(engine)), term),
  show: showRun,
});

const literal = remembering((engine) => engine.literal());

export const shortcuts = (amend: Amendment): Theorem<Run> => ({
  name: "msos-shortcuts",
  statement: "Tail calls and shared continuations give the answers that the rules alone give.",
  source: "Concord's shortcuts, against msos-literal",
  expected: "holds",
  cases: runsOn(msos, msos, msosReset, msosRule34, msosEncoded),
  count: 2000,
  usesRules: true,
  test({ engine, term }) {
    const [short, long] = [amend(engine), literal(amend(engine))];
    return (
      unlessSame([engine.name, runOn(short, term)], ["its rules alone", runOn(long, term)]) ??
      holdsIfRunHas("resume", term)
    );
  },
  show: showRun,
});

/** An entity of each kind, and funcons that use them. No program has these funcons. */
const unusedModule = `
  inherited spare-depth = 0    mutable spare-ticks = 0    signal spare-signal    output spare-log

  [spare-deeper]  spare-depth @add(N, 1) |- E -> E'
                  ------
                  spare-depth N |- spare-deeper(E) -> spare-deeper(E')

  [spare-tick]    <spare-tick, spare-ticks N> -{spare-log [N]}-> <N, spare-ticks @add(N, 1)>

  [spare-yield]   spare-yield(E) -{spare-signal some(E)}-> ()
`;

const withUnusedModule = remembering((engine) => {
  const extended = engine.extend(unusedModule);
  if (isLeft(extended)) throw new Error(extended.left.message);
  return extended.right;
});

/** The modules that only a program with one of these features can need. */
const optionalModules: readonly { features: Feature[]; modules: ModuleName[] }[] = [
  { features: [], modules: [] },
  // A wind watches the signal of exceptions.
  { features: ["exceptions", "wind"], modules: ["exceptions", "winds"] },
  { features: ["exceptions", "wind", "refs"], modules: ["exceptions", "winds", "store"] },
  { features: ["wind"], modules: ["winds"] },
  { features: ["bindings"], modules: ["bindings"] },
  {
    features: ["tags", "shift0", "wind", "bindings"],
    modules: [
      "labels",
      "taggedDelimiters",
      "capturingAndLeaving",
      "taggedOperators",
      "taggedCallcc",
      "winds",
      "bindings",
    ],
  },
  { features: ["print"], modules: ["printing"] },
  { features: ["shift"], modules: ["shift"] },
  {
    features: ["callcc", "shift", "control", "abort", "tags", "shift0"],
    modules: [
      "metaEnvironment",
      "signalling",
      "capture",
      "shift",
      "abortAndCallcc",
      "callcc",
      "continuations",
    ],
  },
];

export function modularity(
  amend: Amendment,
): Theorem<Run & { readonly without: readonly ModuleName[] }> {
  return {
    name: "msos-modularity",
    statement:
      "Adding or removing an entity or a module that a program does not use changes no transition.",
    source: `${msosPaper}, section 4.3`,
    expected: "holds",
    cases: oneof(
      ...optionalModules.map(({ features, modules: without }) => {
        const engine = msosWithout(without);
        const terms = anyTerms(allFeatures.filter((feature) => !features.includes(feature)));
        return terms.map((term) => ({ engine, without, term }));
      }),
    ),
    count: 1000,
    usesRules: true,
    test({ engine, without, term }) {
      // A user's rules may depend on any module, so they are tried only with all of them.
      if (without.length > 0) return sameTransitions(engine, withUnusedModule(msos), term);
      return sameTransitions(amend(msos), withUnusedModule(amend(msos)), term);
    },
    show: ({ without, term }) => `(* without [${without.join(", ")}] *) ${printSml(term)}`,
  };
}
