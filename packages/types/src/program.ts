import { limits, type Span } from "@concord/core";
import { type sml, withinStack } from "@concord/ml";
import { basis } from "./basis.ts";
import { type Context, type Rules, within } from "./context.ts";
import { recordOf } from "./core/written-types.ts";
import { declare } from "./declarations.ts";
import { type Entry, isVariable } from "./environment.ts";
import { expectType } from "./report/mismatch.ts";
import { Solver } from "./solver/solver.ts";
import type { Type } from "./solver/type.ts";
import { unify } from "./solver/unify.ts";

export interface CheckedProgram {
  /** As it stands after the last declaration. */
  readonly context: Context;
  readonly declarations: readonly (readonly [sml.Declaration, readonly Entry[]])[];
  /** The type of the program's value. */
  readonly type: Type;
  /** Whether the top-level delimiter has the answer type, like all the others. */
  readonly topLevelAgrees: boolean;
}

/** Ordinary programs take a step or two for each character. */
const stepsPerCharacter = 20;

export function checkProgram(program: sml.Program, rules: Rules): CheckedProgram {
  const end = program.at(-1)?.span ?? { start: 0, end: 0 };
  const solver = new Solver(limits.expansion + stepsPerCharacter * end.end);
  return withinStack(
    () => solver.at,
    () => check(program, rules, solver, end),
  );
}

function check(program: sml.Program, rules: Rules, solver: Solver, end: Span): CheckedProgram {
  const answer = solver.fresh();
  solver.weak.push(answer);
  const context = within({
    solver,
    rules,
    delimited: { answer },
    environment: basis(rules.continuations),
    typeVariables: new Map(),
    path: [],
    inFunction: false,
  });
  const declarations = program.map((declaration) => {
    const entries = declare(context, declaration, true);
    context.environment.add(entries);
    if (declaration.span.start < (rules.phraseStart ?? 0)) closePhrase(context, declaration);
    return [declaration, entries] as const;
  });
  const endsInExpression = program.at(-1)?.kind === "expression";
  const type = endsInExpression
    ? context.environment.find("value", { name: "it" })!.type
    : recordOfBindings(context);
  const topLevelAgrees = checkTopLevel(context, type, end, endsInExpression);
  return { context, declarations, type, topLevelAgrees };
}

/** An earlier phrase's captures stopped at its own delimiter, whose value is the phrase's. */
function closePhrase({ solver, environment, delimited }: Context, phrase: sml.Declaration): void {
  if (delimited.topLevelCapture && phrase.kind === "expression") {
    const { type } = environment.find("value", { name: "it" })!;
    unify(solver, solver.instantiate(type), delimited.answer);
  }
  delete delimited.topLevelCapture;
  delete delimited.mayRun;
  if (delimited.capture) delimited.delimiter ??= phrase.span;
}

function recordOfBindings({ environment }: Context): Type {
  const fields = environment
    .entries()
    .filter(isVariable)
    .flatMap(({ name, type, byVal }) => (byVal ? [{ label: name, content: type }] : []));
  return recordOf(fields, (type) => type);
}

/**
 * The whole program runs under a delimiter, so the types are sound if it has the answer type too.
 * That is required only where a capture plainly reaches it: most programs delimit their captures,
 * and then go on to something of another type.
 */
function checkTopLevel(
  context: Context,
  scheme: Type,
  end: Span,
  endsInExpression: boolean,
): boolean {
  const { solver, rules, delimited } = context;
  const { answer, capture, delimiter, topLevelCapture, mayRun } = delimited;
  if (rules.manyAnswerTypes || !mayRun) return true;
  const type = solver.instantiate(scheme);
  const reaching = topLevelCapture ?? (endsInExpression && !delimiter ? capture : undefined);
  if (!reaching) {
    const [a, b] = solver.copyAll([type, answer]);
    return unify(solver, a!, b!) === undefined;
  }
  const because = "a capture reaches the top-level delimiter with the answer type";
  expectType(context, end, type, { type: answer, because, from: reaching }, "the program");
  return true;
}
