// `val` and `fun`: the only places where types are generalised.
import { refuse } from "@concord/core";
import type { sml } from "@concord/ml";
import { type Context, within } from "../context.ts";
import type { ValueEntry } from "../environment.ts";
import { expectType } from "../report/mismatch.ts";
import { TypePrinter } from "../report/type-printer.ts";
import { arrow, builtInNames, int, operandsOf, resolve, type Type } from "../solver/type.ts";
import { checkClauses, checkExpression } from "./expressions.ts";
import { annotated, bind, type Bound, checkPattern } from "./patterns.ts";
import { anything } from "./shapes.ts";
import { partsOfConstructor } from "./type-declarations.ts";
import { typeOf, unguardedVariables, writtenVariable } from "./written-types.ts";

type ValueDeclaration = sml.Declaration & { kind: "val" | "fun" };

/** The variables of one binding, and the expression that may keep them monomorphic. */
interface Group {
  readonly bound: Bound;
  readonly expansive?: sml.Expression | undefined;
}

export function declareValues(outer: Context, declaration: ValueDeclaration): ValueEntry[] {
  const { solver } = outer;
  const undecidedBefore = solver.undecided.length;
  solver.level++;
  const written = scopeTypeVariables(outer, declaration);
  const context =
    written.size === 0
      ? outer
      : { ...outer, typeVariables: new Map([...outer.typeVariables, ...written]) };
  const [plain, recursive] =
    declaration.kind === "fun"
      ? [[], declaration.bindings]
      : [declaration.bindings, declaration.recursive];
  const groups = plain.map((binding) => checkBinding(context, binding));
  if (recursive) groups.push(checkFunctions(context, recursive));
  solver.level--;

  solver.at = declaration.span;
  // A flexible record is one record, so nothing in it is polymorphic until its labels are known.
  for (const { type } of solver.undecided.slice(undecidedBefore))
    if (resolve(type).kind === "variable") solver.weaken(type);
  for (const { bound, expansive } of groups) {
    if (!expansive) continue;
    for (const { type } of bound.values()) solver.weaken(type);
    const stuck = [...written].find(([, type]) => type.level <= solver.level);
    if (stuck) {
      const message = `type error: the type variable ${stuck[0]} cannot be generalised`;
      refuse(expansive.span, message, { hint: "this is not a syntactic value" });
    }
  }
  const entries = groups.flatMap(({ bound }, at) =>
    [...bound.values()].map((entry) => ({ ...entry, byVal: at < plain.length })),
  );
  for (const { type } of entries) solver.generalise(type);
  return entries;
}

/** A written variable belongs to the outermost declaration in which it occurs unguarded. */
function scopeTypeVariables(context: Context, declaration: ValueDeclaration): Map<string, Type> {
  const explicit = declaration.typeVariables.map(({ name }) => name);
  const parts = [declaration.bindings, declaration.kind === "val" && declaration.recursive];
  const implicit = [...unguardedVariables(parts)].filter(
    (name) => !context.typeVariables.has(name),
  );
  const { level } = context.solver;
  return new Map([...explicit, ...implicit].map((name) => [name, writtenVariable(name, level)]));
}

function checkBinding(context: Context, { pattern, bound: expression }: sml.ValueBinding): Group {
  const bound: Bound = new Map();
  const unknown = anything(context, pattern);
  checkPattern(context, pattern, unknown, bound);
  checkExpression(
    context,
    expression,
    pattern.kind === "typed"
      ? annotated(unknown.type, pattern.type)
      : { ...unknown, because: "the pattern has type" },
  );
  const restricted = context.rules.valueRestriction && !isValue(context, expression);
  return { bound, expansive: restricted ? expression : undefined };
}

function checkFunctions(outer: Context, bindings: readonly sml.FunctionBinding[]): Group {
  const bound: Bound = new Map();
  const functions = bindings.map(({ name, clauses, annotations }) => {
    const use = { because: `other uses of \`${name.name}\` need`, from: name.span };
    const parameters = clauses[0]!.parameters.map(() => ({ ...use, type: outer.solver.fresh() }));
    const result = { ...use, type: outer.solver.fresh() };
    const type = parameters.reduceRight<Type>((to, from) => arrow(from.type, to), result.type);
    for (const written of annotations)
      expectType(outer, name.span, type, annotated(typeOf(outer, written), written));
    bind(bound, name, type);
    return { clauses, parameters, result };
  });
  const context = { ...within(outer, bound.values()), inFunction: true };
  for (const { clauses, parameters, result } of functions)
    checkClauses(context, clauses, parameters, result);
  return { bound };
}

/** The Definition's non-expansive expressions. They can neither allocate nor capture. */
function isValue(context: Context, expression: sml.Expression): boolean {
  const value = (part: sml.Expression): boolean => isValue(context, part);
  switch (expression.kind) {
    case "constant":
    case "identifier":
    case "selector":
    case "fn":
      return true;
    case "tuple":
      return expression.elements.every(value);
    case "list":
      return expression.elements.every(value) && (!expression.tail || value(expression.tail));
    case "record":
      return expression.fields.every(({ content }) => value(content));
    case "typed":
      return value(expression.expression);
    case "apply":
      return isPureConstructor(context, expression.operator) && value(expression.operand);
    default:
      return false;
  }
}

function isPureConstructor(context: Context, operator: sml.Expression): boolean {
  if (operator.kind === "typed") return isPureConstructor(context, operator.expression);
  if (operator.kind !== "identifier") return false;
  const { status, type } = context.environment.require("value", operator);
  return status !== "variable" && !operandsOf(partsOfConstructor(type).result, builtInNames.ref);
}

/** After a declaration outside all expressions: `<` defaults to int, and records must be known. */
export function settleUndecided({ solver, environment }: Context): void {
  for (const { type: start, span } of solver.undecided.splice(0)) {
    const type = resolve(start);
    if (type.kind !== "variable") continue;
    if (type.ordered) type.link = int;
    else {
      const known = new TypePrinter(solver, environment).show(type);
      refuse(span, `type error: cannot tell which other fields the record ${known} has`, {
        hint: "annotate it with its type",
      });
    }
  }
}
