// Patterns become tests as in SML. But SML's automaton backtracks by calling functions, which a block
// expression cannot have, so here each rule first tests the value, and then takes it apart.
import {
  type Case,
  core,
  limits,
  refuse,
  refuseNesting,
  type Span,
  type Term,
} from "@concord/core";
import {
  branch,
  type Constructors,
  emptyShape,
  nodesOfSyntax,
  Place,
  resolve,
  type Shape,
  type sml,
  type Test,
  withAliases,
} from "@concord/ml";
import { booleanNamed, constructorNamed, written } from "./basis.ts";

interface Rule extends Shape {
  readonly body: Term;
}

/** No program can spell this name, or those of its parts. */
const whole = core.variable("the subject");

/** Nothing is typed, so `true` is one constant among all the others, and no tags are all the tags. */
const constructors: Constructors = (name, applied) => {
  const value = booleanNamed(name);
  if (value !== undefined && !applied) return { kind: "constant", value };
  const tag = constructorNamed(name, applied);
  if (!tag && !applied && name.qualifiers.length === 0) return undefined;
  if (!tag) refuse(name.span, `\`${written(name)}\` is not a constructor`);
  if (applied === tag.arity > 0) return { kind: "tag", tag, siblings: Infinity };
  refuse(name.span, `\`${written(name)}\` has ${tag.arity} field${tag.arity === 1 ? "" : "s"}`);
};

export function patternOf(pattern: sml.Pattern): Shape {
  for (const { node } of nodesOfSyntax(pattern)) {
    if (!("alternatives" in node)) continue;
    refuse((node as sml.Pattern).span, "a block expression cannot have an or-pattern", {
      hint: "give each alternative a rule of its own",
    });
  }
  let parts = 0;
  const [place, shape] = [new Place({ fresh: () => `part ${++parts}` }, whole.name), emptyShape()];
  place.suggest(whole.name);
  resolve(pattern, place, shape, constructors);
  for (const [name, at] of shape.variables) at.suggest(name);
  return shape;
}

/** Makes the tests that are `needed`, and those that lead to them, from left to right. */
function inTurn(all: Test[], needed: (test: Test) => boolean, passed: Term, failed?: Term): Term {
  const chain = (tests: Test[], last: Term, depth: number): Term =>
    tests.reduceRight((rest, test) => {
      if (depth > limits.nesting) refuseNesting(test.span);
      const body = chain(test.then, rest, depth + 1);
      return body === rest && !needed(test) ? rest : branch([{ test, body }], failed);
    }, last);
  return chain(all, passed, 0);
}

const binds = ({ parts }: Test): boolean => parts.some(({ binder }) => binder !== "_");
const mayFail = ({ head }: Test): boolean => head.kind !== "open";

/** Whether a rule tests one tag, and names nothing but its fields. */
const isFlat = ({ tests: [test, another], variables }: Rule): boolean =>
  test?.head.kind === "tag" &&
  test.then.length === 0 &&
  !another &&
  [...variables].every(([name, place]) => place.binder === name);

/** Takes the first rule that fits, and goes wrong if none does. Flat rules become one `case`. */
export function match(subject: Term, rules: readonly Rule[], span: Span): Term {
  const last = rules.at(-1)!;
  const catchesAll = rules.length > 1 && last.tests.length + last.variables.size === 0;
  const others = catchesAll ? rules.slice(0, -1) : rules;
  const otherwise = catchesAll ? last.body : undefined;
  if (others.every(isFlat)) {
    const arms = others.map(({ tests, body }) => ({ test: tests[0]!, body }));
    return { ...(branch(arms, otherwise) as Case), subject, span };
  }
  const chain = others.reduceRight<Term>(
    (rest, { tests, variables, body }) => {
      const unpacked = inTurn(tests, binds, withAliases(variables, body, span));
      const fits = inTurn(tests, mayFail, core.constant(true), core.constant(false));
      return core.ifThenElse(fits, unpacked, rest, span);
    },
    otherwise ?? core.caseOf(whole, [], undefined, span),
  );
  return core.letIn([core.val(whole.name, subject)], chain, span);
}
