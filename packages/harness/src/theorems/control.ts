// Claims that relate one control operator to another.
import { machine } from "@concord/abstract-machine";
import { type Engine, mapSubterms, type Term } from "@concord/core";
import { cps } from "@concord/cps";
import { denotational } from "@concord/denotational";
import { printSml } from "@concord/emit";
import { msos } from "@concord/msos";
import { typedTerms } from "../generators/index.ts";
import { contextTheorems } from "./contexts.ts";
import { encodingTheorems } from "./encodings.ts";
import { kameyamaHasegawaTheorems } from "./kameyama-hasegawa.ts";
import { msosPaper } from "./msos-transitions.ts";
import type { Amendment, Theorem } from "./theorem.ts";
import { holdsIfRunHas, runOn, unlessSame } from "./trials.ts";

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
  return [
    ...kameyamaHasegawaTheorems(engines),
    ...encodingTheorems(engines),
    shiftIsControl(engines[0]!),
    ...contextTheorems(engines),
  ];
}
