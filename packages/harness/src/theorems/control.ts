// Claims that relate one control operator to another.
import { execute, mapSubterms, printSml, type Term } from "@concord/language";
import { msos } from "@concord/msos";
import { typedTerms } from "../generators/index.ts";
import { isFinished, sameAnswer } from "../verdict.ts";
import type { Amendment, Theorem } from "./theorem.ts";

const shiftToControl = (term: Term): Term =>
  mapSubterms(term.kind === "shift" ? { ...term, kind: "control" } : term, shiftToControl);

export function controlTheorems(amend: Amendment): Theorem[] {
  const engine = amend(msos);
  const shiftIsControl: Theorem<Term> = {
    name: "shift-is-control",
    statement: "Replacing shift by control changes no program's answer.",
    source: "Sculthorpe, Torrini and Mosses, A Modular SOS for Delimited Continuations",
    expected: "refuted",
    usesRules: true,
    cases: typedTerms({ features: ["shift", "print"] }),
    count: 50_000,
    test(term) {
      const a = execute(engine, term, { fuel: 3000 });
      const b = execute(engine, shiftToControl(term), { fuel: 3000 });
      if (!isFinished(a) || !isFinished(b)) return { kind: "trivial" };
      return sameAnswer(a, b) ? { kind: "holds" } : { kind: "refuted", reason: "they differ" };
    },
    show: printSml,
  };
  return [shiftIsControl];
}
