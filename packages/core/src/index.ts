import * as core from "./terms/build.ts";

export { core };

export type { Answer, Engine, Host, Outcome, Status } from "./engine/engine.ts";
export { execute, type ExecuteOptions, outOfSteps } from "./engine/execute.ts";
export { LimitReached, Wrong } from "./engine/halt.ts";
export { reservedBytes } from "./engine/memory.ts";
export type { ControlEvent, Derivation, Field, StackEntry, Step, StepView } from "./engine/step.ts";

export { limits } from "./limits.ts";
export { generic, illTyped, resolved, Unifier, Unknown } from "./unifier.ts";

export { sketchTerm } from "./notation/sketch-term.ts";

export { asBoolean } from "./primitives/comparisons.ts";
export { type PrimitiveName, primitiveNamed, primitives } from "./primitives/index.ts";
export { integerOf } from "./primitives/integers.ts";
export { expected, type Primitive } from "./primitives/primitive.ts";
export { characterNamed, spellsNumber, stringEscapes } from "./primitives/scheme/atoms.ts";
export { undefinedTag } from "./primitives/scheme/data.ts";
export { schemePrimitives } from "./primitives/scheme/index.ts";
export { schemePredicates } from "./primitives/scheme/predicates.ts";
export { printValue, showSchemeValue } from "./primitives/scheme/print.ts";
export { parseInteger } from "./primitives/scheme/text.ts";
export {
  argumentsTag,
  type Dialect,
  recordType,
  recordValueTag,
  vectorTag,
} from "./primitives/scheme/values.ts";
export { asString } from "./primitives/text.ts";

export { decodeSource, normaliseText } from "./source/decode.ts";
export {
  attempt,
  type Diagnostic,
  didYouMean,
  placeDiagnostic,
  refuse,
  type SourceError,
} from "./source/diagnostic.ts";
export { renderDiagnostic } from "./source/render-diagnostic.ts";
export {
  type Position,
  positionAt,
  positionsIn,
  type Source,
  type Span,
  spanning,
} from "./source/source.ts";

export { checkNesting, refuseNesting } from "./terms/check-nesting.ts";
export {
  asLabel,
  type ContextualKind,
  contextualOperands,
  defaultTag,
  isContextualKind,
  missingPrompt,
  noDelimiter,
} from "./terms/contextual.ts";
export { firstBeyond } from "./terms/features-used.ts";
export type { Discipline } from "./terms/discipline.ts";
export {
  allFeatures,
  basicFeatures,
  factsOf,
  type Feature,
  isContextual,
  isUnaryKind,
  jumps,
  operators,
} from "./terms/operators.ts";
export { call, recurse, type Recursion } from "./terms/recursion.ts";
export { freeVariables, mapFreeVariables, rewrite } from "./terms/rewrite.ts";
export { Scope } from "./terms/scope.ts";
export {
  declaredNames,
  exposedNodesOf,
  mapSubterms,
  nodesOf,
  sizeOf,
  subterms,
} from "./terms/subterms.ts";
export type {
  Apply,
  Arm,
  Case,
  Constant,
  Contextual,
  Declaration,
  Effect,
  If,
  Lambda,
  Let,
  Letcc,
  NamedFunction,
  Operation,
  Operator,
  Term,
  Unary,
  Variable,
} from "./terms/term.ts";

export { elementsOf, listOf } from "./value/list.ts";
export { resolveLocations } from "./value/resolve-locations.ts";
export { escapeText, showValue, sketchValue } from "./value/show-value.ts";
export {
  compareLabels,
  consTag,
  constructorTag,
  fieldsOf,
  isTupleTag,
  nil,
  nilTag,
  noneTag,
  recordTag,
  someTag,
  type Tag,
  tupleTag,
  unit,
} from "./value/tag.ts";
export {
  Char,
  Data,
  type Integer,
  isInteger,
  type Opaque,
  Ref,
  type Value,
} from "./value/value.ts";
