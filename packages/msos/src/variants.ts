// A semantics is a list of modules. A variant swaps some of them for others.
import { allFeatures, basicFeatures } from "@concord/core";
import { MsosEngine } from "./engine.ts";
import { bindings } from "./funcons/bindings.ts";
import { branching } from "./funcons/branching.ts";
import { abortAndCallcc, continuations, printedCallcc, thunkedCallcc } from "./funcons/callcc.ts";
import {
  capture,
  controlOperand,
  delimiter,
  naiveCapture,
  naiveSignalling,
  signalling,
} from "./funcons/control.ts";
import { declarations } from "./funcons/declarations.ts";
import { printing, store } from "./funcons/effects.ts";
import { encodedExceptions, exceptions } from "./funcons/exceptions.ts";
import { restatedRule34, taggedOperators, windingCallcc } from "./funcons/jumps.ts";
import { lambda } from "./funcons/lambda.ts";
import { metaEnvironment } from "./funcons/meta-environment.ts";
import { operations } from "./funcons/operations.ts";
import { decidingReset, shift } from "./funcons/shift.ts";
import { shortcuts } from "./funcons/shortcuts.ts";
import { capturingAndLeaving, labels, taggedDelimiters } from "./funcons/tags.ts";
import { winds } from "./funcons/winds.ts";
import { plainStepper } from "./interpreter/plain.ts";
import { refocusingStepper } from "./interpreter/refocus.ts";
import type { Stepper } from "./interpreter/stepper.ts";
import { readModules } from "./notation/read-modules.ts";
import type { Specification } from "./notation/rule.ts";
import { shortcutStepper } from "./shortcuts/machine.ts";

const basic = {
  exceptions,
  lambda,
  metaEnvironment,
  controlOperand,
  signalling,
  delimiter,
  capture,
  shift,
  abortAndCallcc,
  callcc: thunkedCallcc,
  continuations,
  declarations,
  branching,
  operations,
  store,
  printing,
  labels,
};

const contextual = {
  taggedDelimiters,
  capturingAndLeaving,
  taggedOperators,
  taggedCallcc: windingCallcc,
  winds,
  bindings,
};

const standard = { ...basic, ...contextual };

type Modules = typeof standard;

const without = (modules: Partial<Modules>, names: readonly string[]): Partial<Modules> =>
  Object.fromEntries(Object.entries(modules).filter(([name]) => !names.includes(name)));

/** With no `stepper`, it takes shortcuts. */
function variant(
  name: string,
  description: string,
  modules: Partial<Modules>,
  stepper?: Stepper,
): MsosEngine {
  const own = (): Specification => engine.ruleSet.specification;
  const load = (): Specification => readModules(Object.values(modules));
  const lean = modules.taggedDelimiters
    ? variant(name, description, without(modules, Object.keys(contextual)), stepper)
    : undefined;
  const engine = new MsosEngine(
    name,
    description,
    stepper ?? shortcutStepper(shortcuts, own),
    load,
    lean ? allFeatures : basicFeatures,
    lean,
  );
  return engine;
}

export const msos = variant("msos", "Sculthorpe, Torrini and Mosses's I-MSOS rules", standard);

export const msosNaive = variant(
  "msos-naive",
  "msos with rules 13-14, and no meta-environment",
  {
    ...basic,
    metaEnvironment: "",
    signalling: naiveSignalling,
    capture: naiveCapture,
  },
  refocusingStepper,
);

export const msosReset = variant("msos-reset", "msos with rules 27-30: the delimiter decides", {
  ...basic,
  shift: decidingReset,
});

export const msosRule34 = variant("msos-rule34", "msos with call/cc by rule 34 as printed", {
  ...standard,
  callcc: printedCallcc,
  taggedCallcc: restatedRule34,
});

export const msosEncoded = variant("msos-encoded", "msos with exceptions through control", {
  ...basic,
  exceptions: encodedExceptions,
});

/** The default comes first. */
export const msosEngines: readonly MsosEngine[] = [
  msos,
  variant(
    "msos-literal",
    "msos with no shortcuts: each step is a transition",
    standard,
    refocusingStepper,
  ),
  variant("msos-plain", "msos, deriving each transition from the root", standard, plainStepper),
  msosNaive,
  msosReset,
  msosRule34,
  msosEncoded,
];

export type ModuleName = keyof Modules;

/** The default, less some of its modules and the entities that they declare. */
export const msosWithout = (modules: readonly ModuleName[]): MsosEngine =>
  variant("msos", msos.description, without(standard, modules));
