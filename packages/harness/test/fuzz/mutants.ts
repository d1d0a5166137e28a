// Engines that are wrong in a known way.
import { machine } from "@concord/abstract-machine";
import { type Engine, mapSubterms, type Term } from "@concord/core";
import { coreRunner, engineNamed, type Runner } from "../../src/index.ts";

export const named = (...names: string[]): Runner[] => names.map((name) => engineNamed(name)!);

export const custom = (name: string, run: Engine["run"]): Runner =>
  coreRunner({ name, description: name, run });

const withoutShift = (term: Term): Term =>
  mapSubterms(term.kind === "shift" ? { ...term, kind: "control" } : term, withoutShift);

export const shiftIsControl = custom("shift-is-control", (term, host) =>
  machine.run(withoutShift(term), host),
);
