import type { Bug } from "../bug.ts";

export const typeBugs: readonly Bug[] = [
  {
    name: "types-ref-is-value",
    description: "The value restriction takes `ref` for an ordinary constructor",
    file: "packages/types/src/core/value-declarations.ts",
    correct: "&& !operandsOf(partsOfConstructor(type).result, builtInNames.ref)",
    mistaken: "",
  },
  {
    name: "types-application-is-value",
    description: "The value restriction takes any application of values for a value",
    file: "packages/types/src/core/value-declarations.ts",
    correct: "isPureConstructor(context, expression.operator)",
    mistaken: "value(expression.operator)",
  },
  {
    name: "types-tuple-is-expansive",
    description: "A tuple of values is not generalised",
    file: "packages/types/src/core/value-declarations.ts",
    correct: 'case "tuple": return expression.elements.every(value);',
    mistaken: 'case "tuple": return false;',
  },
  {
    name: "types-level-not-lowered",
    description: "Unification keeps levels, so a variable of the environment is generalised",
    file: "packages/types/src/solver/unify.ts",
    correct: "type.level = unknown.level;",
    mistaken: "",
  },
  {
    name: "types-no-occurs-check",
    description: "Unification has no occurs check",
    file: "packages/types/src/solver/unify.ts",
    correct: 'return { kind: "occurs", variable: unknown, within };',
    mistaken: "return undefined;",
  },
  {
    name: "types-handler-unchecked",
    description: "A handler need not have the type of the expression that it handles",
    file: "packages/types/src/core/expressions.ts",
    correct: 'needs(exn, "a handler matches"), result',
    mistaken: 'needs(exn, "a handler matches"), anything(context, term)',
  },
  {
    name: "types-many-answer-types",
    description: "Each delimiter and capture gets an answer type of its own",
    file: "packages/types/src/core/continuations.ts",
    correct: "rules.manyAnswerTypes ? solver.fresh() : delimited.answer",
    mistaken: "solver.fresh()",
  },
  {
    name: "types-poly-is-monomorphic",
    description: "Under `poly`, all the jumps to one continuation share a result type",
    file: "packages/types/src/core/continuations.ts",
    correct: "arrow(accepted, variable(levels.generic))",
    mistaken: "arrow(accepted, variable(levels.top))",
  },
];
