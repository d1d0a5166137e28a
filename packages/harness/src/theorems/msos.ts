// Claims about the variants of the MSOS rules: on which programs each means what the default does.
import { execute, type Outcome, type Term } from "@concord/core";
import { printSml } from "@concord/emit";
import {
  msos,
  msosEncoded,
  type MsosEngine,
  msosNaive,
  msosReset,
  msosRule34,
} from "@concord/msos";
import { type Feature, typedTerms } from "../generators/index.ts";
import { determinism, modularity, msosPaper, refocusing, shortcuts } from "./msos-transitions.ts";
import type { Amendment, Theorem } from "./theorem.ts";

const fuel = 3000;

const ordinary: readonly Feature[] = ["refs", "print", "data", "recursion"];

interface Claim extends Pick<Theorem, "name" | "statement" | "expected"> {
  readonly where: string;
  readonly variant: MsosEngine;
  /** The control operators that the programs may use. */
  readonly features: readonly Feature[];
  /** A case is trivial unless the variant uses all of these rules on it. */
  readonly exercises: readonly string[];
}

const summary = ({ status, value, output }: Outcome): string =>
  `${status}${value === undefined ? "" : ` ${value}`}${output && ` after ${JSON.stringify(output)}`}`;

function agreement(
  { where, variant, features, exercises, ...claim }: Claim,
  amend: Amendment,
): Theorem<Term> {
  return {
    ...claim,
    source: `${msosPaper}, ${where}`,
    cases: typedTerms({ features: [...features, ...ordinary] }),
    count: claim.expected === "holds" ? 2000 : 50_000,
    usesRules: true,
    test(term) {
      const used = new Set<string>();
      const ours = execute(amend(variant), term, { fuel, cover: (rule) => used.add(rule) });
      const standard = execute(amend(msos), term, { fuel });
      if (ours.status === "out-of-fuel" || standard.status === "out-of-fuel") {
        return { kind: "trivial" };
      }
      if (ours.status === "crash" || summary(ours) !== summary(standard)) {
        const reason = `${variant.name} gives ${summary(ours)}, and msos gives ${summary(standard)}`;
        return { kind: "refuted", reason };
      }
      return { kind: exercises.every((rule) => used.has(rule)) ? "holds" : "trivial" };
    },
    show: printSml,
  };
}

const claims: readonly Claim[] = [
  {
    name: "msos-two-shifts",
    statement: "Rules 24-26 and rules 27-30 agree on programs with no control or prompt.",
    where: "section 4.4",
    expected: "holds",
    variant: msosReset,
    features: ["shift", "callcc", "abort", "exceptions"],
    exercises: ["29", "15"],
  },
  {
    name: "msos-rule34",
    statement: "Rule 34 is call/cc on programs with no handlers and no delimited operators.",
    where: "section 4.5",
    expected: "holds",
    variant: msosRule34,
    features: ["callcc"],
    exercises: ["34", "throw-to"],
  },
  {
    name: "msos-encoded-exceptions",
    statement: "Exceptions through control agree with rules 1-5 where no other control is used.",
    where: "section 4.6",
    expected: "holds",
    variant: msosEncoded,
    features: ["exceptions"],
    exercises: ["inspect-thrown"],
  },
  {
    name: "msos-naive-control",
    statement: "Rules 13-14, which have no meta-environment, are control and prompt.",
    where: "sections 4.1 and 4.2",
    expected: "refuted",
    variant: msosNaive,
    features: ["control"],
    exercises: ["14"],
  },
  {
    name: "msos-rule34-handlers",
    statement: "Rule 34 is call/cc on programs with handlers too, which the paper does not claim.",
    where: "section 4.5",
    expected: "refuted",
    variant: msosRule34,
    features: ["callcc", "exceptions"],
    exercises: ["34", "2"],
  },
  {
    name: "msos-rule34-winds",
    statement: "Rule 34 is call/cc on programs with winds too, which the paper does not claim.",
    where: "section 4.5",
    expected: "refuted",
    variant: msosRule34,
    features: ["callcc", "wind"],
    exercises: ["%34"],
  },
  {
    name: "msos-two-shifts-mixed",
    statement: "Rules 24-26 and rules 27-30 agree on programs that mix shift with control.",
    where: "section 4.4",
    expected: "refuted",
    variant: msosReset,
    features: ["shift", "control"],
    exercises: ["30", "15"],
  },
];

export const msosTheorems = (amend: Amendment): Theorem[] => [
  determinism(amend),
  modularity(amend),
  refocusing(amend),
  shortcuts(amend),
  ...claims.map((claim) => agreement(claim, amend)),
];
