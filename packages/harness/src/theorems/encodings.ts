// Claims that one control operator can be defined from another. Each encoding is an SML function that
// takes a program, and gives it a delimiter and a capturing operator as operands.
import { core, defaultTag, type Engine, type Feature, rewrite, type Term } from "@concord/core";
import { printSml } from "@concord/emit";
import { readSml } from "@concord/ml";
import fc from "fast-check";
import { isLeft } from "fp-ts/lib/Either.js";
import { typedTerms } from "../generators/index.ts";
import othersFromShift from "./others-from-shift.sml";
import shiftFromCallcc from "./shift-from-callcc.sml";
import shiftFromOthers from "./shift-from-others.sml";
import type { Theorem, Trial } from "./theorem.ts";
import { holdsIfRunHas, onEach, runOn, unlessSame } from "./trials.ts";

const ordinary: readonly Feature[] = ["print", "refs", "data", "recursion"];

function termOf(text: string): Term {
  const read = readSml(text);
  if (isLeft(read)) throw new Error(read.left.message);
  return read.right;
}

const applied = (operator: Term, ...operands: Term[]): Term =>
  operands.reduce((head, operand) => core.apply(head, operand), operator);

/** What stands for `reset M`, and for `shift M`. */
interface Pair {
  delimit(body: Term): Term;
  capture(receiver: Term): Term;
}

const inPlaceOfShift = (pair: Pair, term: Term): Term =>
  rewrite(term, (node) =>
    node.kind === "reset"
      ? pair.delimit(node.operand)
      : node.kind === "shift"
        ? pair.capture(node.operand)
        : node,
  );

/** A term as a function of its `reset` and its `shift`. The spaces keep their names from its own. */
function abstracted(term: Term): Term {
  const [reset, shift] = ["the reset", "the shift"];
  const calls: Pair = {
    delimit: (body) => core.apply(core.variable(reset), core.lambda("_", body)),
    capture: (receiver) => core.apply(core.variable(shift), receiver),
  };
  return core.lambda(reset, core.lambda(shift, inPlaceOfShift(calls, term)));
}

const compare = (engines: readonly Engine[], term: Term, encoded: Term): Trial =>
  onEach(engines, (engine) =>
    unlessSame(
      [`on ${engine.name}, the program`, runOn(engine, term)],
      ["its encoding", runOn(engine, encoded)],
    ),
  ) ?? holdsIfRunHas("resume", term);

function filinski(engines: readonly Engine[]): Theorem<Term>[] {
  const encoding = termOf(shiftFromCallcc);
  const common = {
    source: "Filinski, Representing Monads",
    usesRules: true,
    test: (term: Term) => compare(engines, term, applied(encoding, abstracted(term))),
    show: printSml,
  };
  return [
    {
      ...common,
      name: "filinski-shift",
      statement: "shift and reset can be defined from callcc and one ref.",
      expected: "holds",
      cases: typedTerms({ features: ["shift", ...ordinary] }),
      count: 600,
    },
    {
      ...common,
      name: "filinski-winds",
      statement: "That definition respects winds, which the paper does not claim.",
      expected: "refuted",
      cases: typedTerms({ features: ["shift", "wind", "print"] }),
      count: 20_000,
    },
  ];
}

const plain = (delimiter: "reset" | "prompt", operator: "shift" | "control"): Pair => ({
  delimit: (body) => core.unary(delimiter, body),
  capture: (receiver) => core.unary(operator, receiver),
});

const zero = (operator: "shift0At" | "control0At"): Pair => ({
  delimit: (body) =>
    core.contextual("prompt0At", [core.constant(defaultTag), core.lambda("_", body)]),
  capture: (receiver) => core.contextual(operator, [core.constant(defaultTag), receiver]),
});

const four = {
  shift: { ...plain("reset", "shift"), keepsDelimiter: true, delimitsContext: true },
  control: { ...plain("prompt", "control"), keepsDelimiter: true, delimitsContext: false },
  shift0: { ...zero("shift0At"), keepsDelimiter: false, delimitsContext: true },
  control0: { ...zero("control0At"), keepsDelimiter: false, delimitsContext: false },
};

interface Encoded {
  /** Written with `shift` and `reset`, which stand for the operator `defined` and its delimiter. */
  readonly term: Term;
  readonly defined: keyof typeof four;
  readonly from: keyof typeof four;
}

function oneAnother(engines: readonly Engine[]): Theorem<Encoded> {
  const [toShift, fromShift] = [termOf(othersFromShift), termOf(shiftFromOthers)];
  const operator = fc.constantFrom(...(Object.keys(four) as Encoded["from"][]));
  return {
    name: "four-operators",
    statement: "Each of shift, control, shift0 and control0 can be defined from any other.",
    source: "Shan, Shift to Control; Kiselyov, How to Remove a Dynamic Prompt",
    expected: "holds",
    usesRules: true,
    cases: fc
      .record({
        term: typedTerms({ features: ["shift", ...ordinary] }),
        defined: operator,
        from: operator,
      })
      .filter(({ defined, from }) => defined !== from),
    count: 600,
    test({ term, defined, from }) {
      const [wanted, given, x] = [four[defined], four[from], core.variable("x")];
      const flags = [wanted.keepsDelimiter, wanted.delimitsContext].map((flag) =>
        core.constant(flag),
      );
      const withShift = applied(toShift, ...flags, abstracted(term));
      const delimit = core.lambda("x", given.delimit(core.apply(x, core.unit)));
      const encoded = applied(
        fromShift,
        delimit,
        core.lambda("x", given.capture(x)),
        abstracted(withShift),
      );
      return compare(engines, inPlaceOfShift(wanted, term), encoded);
    },
    show: ({ term, defined, from }) =>
      `(* from ${from} *) ${printSml(inPlaceOfShift(four[defined], term))}`,
  };
}

export const encodingTheorems = (engines: readonly Engine[]): Theorem[] => [
  ...filinski(engines),
  oneAnother(engines),
];
