// The forms that match: functions, `case`, `handle`, and the patterns of `val`.
import { core, type Lambda, type Span, type Term } from "@concord/core";
import type { Clause, Pattern, Rule } from "../syntax.ts";
import { compile, type Row } from "./automaton.ts";
import type { Context } from "./context.ts";
import { expression } from "./expressions.ts";
import { raiseBasis } from "./identifiers.ts";
import { constructorsIn, emptyShape, resolve, type Test } from "./patterns.ts";
import { Place, withAliases } from "./places.ts";

/** A rule whose body is already in the core, where it calls its variables by these names. */
interface Resolved {
  readonly tests: readonly Test[];
  readonly variables: readonly (readonly [name: string, place: Place])[];
  readonly body: Term;
}

function resolveRule(
  patterns: readonly Pattern[],
  subjects: readonly Place[],
  body: (variables: readonly string[]) => Term,
  context: Context,
): Resolved {
  context.descend(patterns[0]!.span);
  const shape = emptyShape();
  const constructors = constructorsIn(context.scope);
  patterns.forEach((pattern, at) => resolve(pattern, subjects[at]!, shape, constructors));
  const [declared, named] = [context.scope.values.mark(), context.names.mark()];
  const variables = [...shape.variables].map(([name, at]) => [context.bind(name), at] as const);
  const resolved = { tests: shape.tests, variables, body: body([...shape.variables.keys()]) };
  context.scope.values.undo(declared);
  context.names.release(named);
  return context.ascend(resolved);
}

/** A place takes a variable's name if no rule gives that name to another place. */
function match(rules: readonly Resolved[], fail: () => Term, span: Span, context: Context): Term {
  const mark = context.names.mark();
  const owners = new Map<string, Place | undefined>();
  for (const [name, place] of rules.flatMap(({ variables }) => variables)) {
    owners.set(name, !owners.has(name) || owners.get(name) === place ? place : undefined);
  }
  for (const [name, place] of owners) {
    context.names.reserve(name);
    place?.suggest(name);
  }

  const rows = rules.map(({ tests, variables, body }): Row => ({
    tests,
    action: () => withAliases(variables, body, span),
  }));
  const term = compile(rows, span, context).emit(fail);
  context.names.release(mark);
  return term;
}

function resolveRules(rules: readonly Rule[], subject: Place, context: Context): Resolved[] {
  const resolved: Resolved[] = [];
  for (const { pattern, body } of rules) {
    resolved.push(resolveRule([pattern], [subject], () => expression(body, context), context));
  }
  return resolved;
}

/** A pattern that is only `()` asks nothing of a well-typed value. */
export const ignoringUnit = (pattern: Pattern): Pattern =>
  pattern.kind === "tuple" && pattern.elements.length === 0
    ? { kind: "wildcard", span: pattern.span }
    : pattern;

/** No parameter is matched until all have come. */
export function lambda(clauses: readonly Clause[], span: Span, context: Context): Lambda {
  const places = clauses[0]!.parameters.map(() => new Place(context.names, "arg"));
  const rules: Resolved[] = [];
  for (const { parameters, body } of clauses) {
    const patterns = parameters.map(ignoringUnit);
    rules.push(resolveRule(patterns, places, () => expression(body, context), context));
  }
  const body = match(rules, () => raiseBasis("Match", span), span, context);
  return places.reduceRight(
    (inner, { binder }) => core.lambda(binder, inner, span),
    body,
  ) as Lambda;
}

export function handle(body: Term, rules: readonly Rule[], span: Span, context: Context): Term {
  const packet = new Place(context.names, "packet");
  const reraise = (): Term => core.unary("raise", core.variable(packet.read(), span), span);
  const handler = match(resolveRules(rules, packet, context), reraise, span, context);
  return core.handle(body, packet.binder, handler, span);
}

export function caseOf(subject: Term, rules: readonly Rule[], span: Span, context: Context): Term {
  const place = placeOf(subject, context);
  const fail = (): Term => raiseBasis("Match", span);
  return supply(
    subject,
    place,
    match(resolveRules(rules, place, context), fail, span, context),
    span,
  );
}

/** The value of `val pattern = bound`: its one variable's, or else the tuple of them all. */
export function destructure(
  pattern: Pattern,
  bound: Term,
  context: Context,
): { variables: readonly string[]; term: Term } {
  const { span } = pattern;
  const place = placeOf(bound, context);
  let variables: readonly string[] = [];
  const gather = (names: readonly string[]): Term => {
    variables = names;
    const values = names.map((name) =>
      expression({ kind: "identifier", qualifiers: [], name, span }, context),
    );
    return values.length === 1 ? values[0]! : core.tuple(values, span);
  };
  const rule = resolveRule([pattern], [place], gather, context);
  const matched = match([rule], () => raiseBasis("Bind", span), span, context);
  return { variables, term: supply(bound, place, matched, span) };
}

function placeOf(subject: Term, { names }: Context): Place {
  const place = new Place(names, "subject");
  if (subject.kind === "variable") place.suggest(subject.name);
  return place;
}

/** Puts the subject where the match reads it, if that is once and at once. Otherwise names it. */
function supply(subject: Term, place: Place, matched: Term, span: Span): Term {
  const isPlace = (term: Term): boolean =>
    place.reads === 1 && term.kind === "variable" && term.name === place.binder;
  if (matched.kind === "case" && isPlace(matched.subject)) return { ...matched, subject, span };
  if (matched.kind === "if" && isPlace(matched.test)) return { ...matched, test: subject, span };
  if (subject.kind === "variable") return matched;
  return core.letIn([core.val(place.binder, subject)], matched, span);
}
