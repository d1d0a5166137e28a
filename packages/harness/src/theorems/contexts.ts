// Claims about tags and winds.
import {
  allFeatures,
  core,
  type Engine,
  type Feature,
  missingPrompt,
  rewrite,
  type Term,
} from "@concord/core";
import { printSml } from "@concord/emit";
import { typedTerms } from "../generators/index.ts";
import type { Theorem, Trial } from "./theorem.ts";
import { holdsIfRunHas, onEach, refuted, runOn, unlessSafe } from "./trials.ts";

const tagsAreSound = (engines: readonly Engine[]): Theorem<Term> => ({
  name: "tags-sound",
  statement: "With typed tags, a well-typed program goes wrong only for want of a delimiter.",
  source:
    "Gunter, Rémy and Riecke, A Generalization of Exceptions and Control in ML-like Languages",
  expected: "holds",
  usesRules: true,
  cases: typedTerms({ features: allFeatures }),
  count: 1000,
  test: (term) =>
    onEach(engines, (engine) => {
      const outcome = runOn(engine, term);
      return outcome.message?.includes(missingPrompt)
        ? { kind: "trivial" }
        : unlessSafe(engine, outcome);
    }) ?? holdsIfRunHas("resume", term),
  show: printSml,
});

/** Makes each wind print its own number as the last act of `before`, and the first of `after`. */
function withLoggedWinds(program: Term): Term {
  // The spaces keep these names apart from the program's own.
  const names = ["the count", "the before", "the body", "the after", "the number"] as const;
  const [count, before, body, after, number] = names.map((name) => core.variable(name)) as [
    Term,
    Term,
    Term,
    Term,
    Term,
  ];
  const run = (thunk: Term): Term => core.apply(thunk, core.unit);
  const print = (text: Term): Term => core.effect("print", [text]);
  const log = (event: string): Term =>
    core.sequence(
      [print(core.constant(`«${event} `)), print(core.primitive("intToString", [number]))],
      print(core.constant("»")),
    );

  const next = core.primitive("add", [core.effect("deref", [count]), core.constant(1)]);
  const wind = core.contextual("dynamicWind", [
    core.lambda("_", core.sequence([run(before)], log("in"))),
    body,
    core.lambda("_", core.sequence([log("out")], run(after))),
  ]);
  const logged = rewrite(program, (node) => {
    if (node.kind !== "dynamicWind") return node;
    const operands = [...node.operands, next].map((operand, at) =>
      core.val(names[at + 1]!, operand),
    );
    return core.letIn([...operands, core.val("_", core.effect("assign", [count, number]))], wind);
  });
  return core.letIn([core.val(names[0], core.effect("ref", [core.constant(0)]))], logged);
}

/** Each wind is entered between 0 and `most` times more than it is left, and as often in the end. */
function objection(engine: Engine, term: Term, most: number): Trial | undefined {
  const { status, output } = runOn(engine, withLoggedWinds(term));
  const open = new Map<string, number>();
  const fault = (what: string): Trial => refuted(`on ${engine.name}, ${what}: ${output}`);
  const events = [...output.matchAll(/«(in|out) (\d+)»/g)];
  for (const [, event, wind = ""] of events) {
    const depth = (open.get(wind) ?? 0) + (event === "in" ? 1 : -1);
    if (depth < 0) return fault(`wind ${wind} is left while it is not entered`);
    if (depth > most) return fault(`wind ${wind} is entered while it is entered`);
    open.set(wind, depth);
  }
  if (status !== "value" && status !== "exception") return { kind: "trivial" };
  if ([...open.values()].some((depth) => depth > 0)) return fault("a wind is never left");
  return events.length > 0 ? undefined : { kind: "trivial" };
}

const windClaim = (
  claim: Pick<Theorem, "name" | "statement" | "expected" | "count">,
  features: readonly Feature[],
  most: number,
  engines: readonly Engine[],
): Theorem<Term> => ({
  ...claim,
  source:
    "Flatt, Yu, Findler and Felleisen, Adding Delimited and Composable Control to a Production Programming Environment",
  usesRules: true,
  cases: typedTerms({ features: ["wind", "refs", "data", ...features] }),
  test: (term) =>
    onEach(engines, (engine) => objection(engine, term, most)) ?? holdsIfRunHas("resume", term),
  show: printSml,
});

export const contextTheorems = (engines: readonly Engine[]): Theorem[] => [
  tagsAreSound(engines),
  windClaim(
    {
      name: "winds-alternate",
      statement: "With callcc, abort and exceptions, each wind's before and after alternate.",
      expected: "holds",
      count: 800,
    },
    ["callcc", "abort", "exceptions"],
    1,
    engines,
  ),
  windClaim(
    {
      name: "winds-balance",
      statement:
        "With every operator, each after of a wind answers one earlier before, and none is missing.",
      expected: "holds",
      count: 800,
    },
    ["callcc", "abort", "exceptions", "shift", "control", "shift0", "tags"],
    Infinity,
    engines,
  ),
  windClaim(
    {
      name: "winds-alternate-composed",
      statement: "They alternate even when a context can be resumed inside itself.",
      expected: "refuted",
      count: 50_000,
    },
    ["shift", "control", "tags"],
    1,
    engines,
  ),
];
