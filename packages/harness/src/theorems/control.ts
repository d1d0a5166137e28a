// Claims that relate one control operator to another.
import { machine } from "@concord/abstract-machine";
import { core, type Engine, mapSubterms, type Term } from "@concord/core";
import { cps } from "@concord/cps";
import { denotational } from "@concord/denotational";
import { printSml } from "@concord/emit";
import { readSml } from "@concord/ml";
import { msos } from "@concord/msos";
import { isLeft } from "fp-ts/lib/Either.js";
import { typedTerms } from "../generators/index.ts";
import { kameyamaHasegawaTheorems } from "./kameyama-hasegawa.ts";
import { msosPaper } from "./msos-transitions.ts";
import shiftFromCallcc from "./shift-from-callcc.sml";
import type { Amendment, Theorem } from "./theorem.ts";
import { holdsIfRunHas, onEach, runOn, unlessSame } from "./trials.ts";

/** The space keeps these names apart from the program's own. */
const [resetName, shiftName] = ["the reset", "the shift"];

function callOperators(term: Term): Term {
  const inner = mapSubterms(term, callOperators);
  if (inner.kind === "shift") return core.apply(core.variable(shiftName), inner.operand);
  if (inner.kind !== "reset") return inner;
  return core.apply(core.variable(resetName), core.lambda("_", inner.operand));
}

function filinski(engines: readonly Engine[]): Theorem<Term> {
  const library = readSml(shiftFromCallcc);
  if (isLeft(library)) throw new Error(library.left.message);
  return {
    name: "filinski-shift",
    statement: "shift and reset can be defined from callcc and one ref.",
    source: "Filinski, Representing Monads",
    expected: "holds",
    usesRules: true,
    cases: typedTerms({ features: ["shift", "print", "refs", "data", "recursion"] }),
    count: 600,
    test(term) {
      const program = core.lambda(resetName, core.lambda(shiftName, callOperators(term)));
      const encoded = core.apply(library.right, program);
      return (
        onEach(engines, (engine) =>
          unlessSame(
            [`on ${engine.name}, shift`, runOn(engine, term)],
            ["its encoding", runOn(engine, encoded)],
          ),
        ) ?? holdsIfRunHas("resume", term)
      );
    },
    show: printSml,
  };
}

const shiftToControl = (term: Term): Term =>
  mapSubterms(term.kind === "shift" ? { ...term, kind: "control" } : term, shiftToControl);

const shiftIsControl = (engine: Engine): Theorem<Term> => ({
  name: "shift-is-control",
  statement: "Writing control for shift changes no program's answer.",
  source: `${msosPaper}, section 4.4`,
  expected: "refuted",
  usesRules: true,
  cases: typedTerms({ features: ["shift"] }),
  count: 20_000,
  test: (term) =>
    unlessSame(["shift", runOn(engine, term)], ["control", runOn(engine, shiftToControl(term))]) ??
    holdsIfRunHas("resume", term),
  show: printSml,
});

export function controlTheorems(amend: Amendment): Theorem[] {
  const engines = [amend(msos), denotational, cps, machine];
  return [...kameyamaHasegawaTheorems(engines), filinski(engines), shiftIsControl(engines[0]!)];
}
