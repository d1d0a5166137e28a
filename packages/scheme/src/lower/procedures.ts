// A core function has one parameter. It is the argument itself if there is exactly one, and
// otherwise an `arguments` that holds them all.
import { argumentsTag, core, type Declaration, type Lambda, type Term } from "@concord/core";
import type { Clause, Procedure, Variable } from "../expression.ts";
import { importList } from "./calls.ts";
import type { Lowering } from "./lowering.ts";

const mostOf = ({ required, optional, rest }: Clause): number =>
  rest ? Infinity : required.length + optional.length;

export const takes = (clause: Clause, count: number): boolean =>
  clause.required.length <= count && count <= mostOf(clause);

const isFixed = (clause: Clause): boolean => mostOf(clause) === clause.required.length;

/** As in "f expects 2 arguments". */
function expectation({ name = "the procedure", clauses }: Procedure): Term {
  const counts = clauses.map((clause) => {
    const least = clause.required.length;
    if (isFixed(clause)) return `${least}`;
    return clause.rest ? `at least ${least}` : `${least} to ${mostOf(clause)}`;
  });
  const listed = counts.join(" or ") || "no number of";
  return core.constant(`${name} expects ${listed} argument${/^\D*1$/.test(listed) ? "" : "s"}`);
}

/** The core names of parameters, and the body, which first moves the assigned ones into refs. */
function fixedClause(clause: Clause, lowering: Lowering): { names: string[]; body: Term } {
  const scope = lowering.names.open();
  const names = clause.required.map((variable) => lowering.place(variable, "value"));
  const refs = clause.required.flatMap((variable, index) =>
    variable.assigned ? [lowering.declare(variable, core.variable(names[index]!))] : [],
  );
  const body = core.letIn(refs, lowering.lower(clause.body));
  lowering.names.close(scope);
  return { names, body };
}

/** Takes the parameters out of `operand` one by one. */
function generalClause(clause: Clause, operand: Term, lowering: Lowering): Term {
  const declarations: Declaration[] = [];
  const declare = (variable: Variable, value: Term): number =>
    declarations.push(lowering.declare(variable, value));
  const next = (): Term[] => [operand, core.constant(declarations.length)];
  const scope = lowering.names.open();
  for (const variable of clause.required) declare(variable, core.primitive("argumentAt", next()));
  for (const { variable, value } of clause.optional) {
    const given = hasAtLeast(declarations.length + 1, operand);
    const argument = core.primitive("argumentAt", next());
    declare(variable, core.ifThenElse(given, argument, lowering.lower(value)));
  }
  if (clause.rest) {
    declare(clause.rest, importList(core.primitive("argumentsFrom", next()), lowering));
  }
  const body = core.letIn(declarations, lowering.lower(clause.body));
  lowering.names.close(scope);
  return body;
}

const compareCount = (name: "numberLess" | "numberGreater", operand: Term, count: number): Term =>
  core.primitive(name, [core.primitive("argumentCount", [operand]), core.constant(count)]);

const hasAtLeast = (count: number, operand: Term): Term =>
  compareCount("numberGreater", operand, count - 1);

function tryClause(clause: Clause, operand: Term, otherwise: Term, lowering: Lowering): Term {
  const least = clause.required.length;
  if (isFixed(clause) && least !== 1) {
    const arm = { tag: argumentsTag(least), ...fixedClause(clause, lowering) };
    return core.caseOf(operand, [arm], otherwise, lowering.span);
  }
  const body = generalClause(clause, operand, lowering);
  const tests = [
    ...(least > 0 ? [hasAtLeast(least, operand)] : []),
    ...(clause.rest ? [] : [compareCount("numberLess", operand, mostOf(clause) + 1)]),
  ];
  if (tests.length === 0) return body;
  const test = tests.reduce((first, second) =>
    core.ifThenElse(first, second, core.constant(false)),
  );
  return core.ifThenElse(test, body, otherwise, lowering.span);
}

/** A procedure of one parameter needs no `checked` count if all its callers are known. */
export function lowerProcedure(procedure: Procedure, checked: boolean, lowering: Lowering): Lambda {
  const { clauses, bare } = procedure;
  const span = procedure.span ?? lowering.span;
  if (clauses.length === 1 && isFixed(clauses[0]!) && takes(clauses[0]!, 1)) {
    const { names, body } = fixedClause(clauses[0]!, lowering);
    const operands = [expectation(procedure), core.variable(names[0]!)];
    const checks = checked && !bare ? [core.primitive("singleValue", operands, span)] : [];
    return core.lambda(names[0]!, core.sequence(checks, body), span);
  }
  const scope = lowering.names.open();
  const operand = core.variable(lowering.names.fresh("args"));
  let body = core.primitive("wrongArity", [expectation(procedure), operand], span);
  for (const clause of clauses.toReversed()) body = tryClause(clause, operand, body, lowering);
  lowering.names.close(scope);
  return core.lambda(operand.name, body, span);
}
