// Shrinking candidates for core terms. They need not mean what the original does: the caller keeps
// those that still show its fault.
import {
  allFeatures,
  type Case,
  Char,
  type Contextual,
  contextualOperands,
  core,
  Data,
  type Declaration,
  defaultTag,
  firstBeyond,
  freeVariables,
  isContextual,
  isInteger,
  type Let,
  mapSubterms,
  nil,
  noneTag,
  subterms,
  type Term,
  unit,
  type Value,
} from "@concord/core";
import { newExceptionOf } from "@concord/core/notation";
import { type Position, positionsOf, substitute } from "./binders.ts";
import { strayExceptionForms, withoutPayload } from "./exception-forms.ts";

/**
 * Terms that are simpler than `term`, boldest first, with no new free variable or control feature. Any chain of them
 * ends, since each has a lower `complexity`.
 */
export function* smallerTerms(term: Term): Generator<Term> {
  const free = freeVariables(term);
  const bound = complexity(term);
  const tagged = needsTags(term);
  for (const rewrite of rewrites) {
    for (const position of positionsOf(term)) {
      for (const replacement of rewrite(position)) {
        if (replacement === undefined) continue;
        const candidate = position.replace(replacement);
        if (complexity(candidate) >= bound || (!tagged && needsTags(candidate))) continue;
        if ([...freeVariables(candidate)].every((name) => free.has(name))) yield candidate;
      }
    }
  }
}

const untagged = allFeatures.filter((feature) => feature !== "tags");

/** No rewrite brings in an operator, but one of the 0 kind needs `tags` once it loses `defaultTag`. */
const needsTags = (term: Term): boolean => firstBeyond(term, untagged) !== undefined;

/** What each thing adds to `complexity`. All but the first two only break ties. */
const cost = {
  strayExceptionForm: 1e6, // It cannot be written as source, so no saving in nodes pays for one.
  node: 1000, // More than any leaf adds, so that the term with fewer nodes is the simpler.
  mostText: 500, // A string's characters stop counting here, to stay below a node.
  variable: 50, // More than a short constant, which frees its binder to be dropped.
  compoundConstant: 40, // Data with fields gives way to data with none.
  plainConstant: 10, // `()`, `true`, `""` and the like give way to a short integer.
  character: 5, // A string gives way to a shorter one.
  otherInteger: 3, // With one for each digit. 0, 1 and 2 cost their own value.
  detail: 1, // An arm, a `rec`, or an operator other than `+`.
};

// How far the rewrites look. Each candidate costs a run, so these keep a round of them short.
const nearestVariables = 6; // That may replace a term.
const deepestHoist = 5; // Levels between a term and the descendant that replaces it.
const pairedParts = 4; // The first subterms of a node, of which any two may be kept.

function complexity(term: Term): number {
  let total = cost.node + cost.strayExceptionForm * strayExceptionForms(term) + tieBreak(term);
  for (const subterm of subterms(term)) total += complexity(subterm);
  return total;
}

function tieBreak(term: Term): number {
  if (term.kind === "constant") return constantCost(term.value);
  if (term.kind === "variable") return cost.variable;
  if (term.kind === "operation") return term.operator.name === "add" ? 0 : cost.detail;
  if (term.kind === "case") return cost.detail * term.arms.length;
  return cost.detail * recursiveGroups(term);
}

const recursiveGroups = (term: Term): number =>
  term.kind === "let" ? term.declarations.filter(({ kind }) => kind === "rec").length : 0;

function constantCost(value: Value): number {
  if (isInteger(value)) {
    const least = value >= 0 && value < cost.otherInteger;
    return least ? Number(value) : cost.otherInteger + String(value).length;
  }
  if (value instanceof Data && value.fields.length > 0) return cost.compoundConstant;
  const characters = typeof value === "string" ? value.length : 0;
  return cost.plainConstant + Math.min(cost.character * characters, cost.mostText);
}

type Rewrite = (position: Position) => Iterable<Term | undefined>;

/** Drops a half of the declarations, then a quarter, and so on down to each one. */
function* dropDeclarations({ node }: Position): Iterable<Term> {
  if (node.kind !== "let") return;
  const { declarations, body } = node;
  for (let run = declarations.length; run > 0; run = Math.floor(run / 2)) {
    for (let end = declarations.length; end >= run; end -= run) {
      yield core.letIn(declarations.toSpliced(end - run, run), body);
    }
  }
}

function hoistChildren({ node }: Position): Iterable<Term> {
  if (isContextual(node))
    return node.operands.map((each) => (each.kind === "lambda" ? each.body : each));
  if (node.kind !== "let") return subterms(node);
  return node.declarations.flatMap((declaration, index, all) =>
    declaration.kind === "val" ? [core.letIn(all.slice(0, index), declaration.bound)] : [],
  );
}

const zero = core.constant(0);
const leaves = [1, 2, unit, false, true, "", "a", nil, new Data(noneTag, []), Char.of(97)].map(
  (value) => core.constant(value),
);

function* replaceByLeaf(position: Position): Iterable<Term> {
  yield* leaves;
  const nearest = [...new Set(position.scope().toReversed())].filter((name) => name !== "_");
  yield* nearest.slice(0, nearestVariables).map((name) => core.variable(name));
  yield core.lambda("_", zero);
  yield core.lambda("x", core.variable("x"));
  const { node } = position;
  if (node.kind === "operation" && node.operands.length === 2) {
    yield core.primitive("add", node.operands);
  }
}

/** Skips levels, for when the forms between change the type and change it back. */
function* hoistDescendants({ node }: Position): Iterable<Term> {
  let level = subterms(node);
  for (let depth = 2; depth <= deepestHoist; depth++) {
    level = level.flatMap(subterms);
    yield* level;
  }
}

function* simplifyLet({ declarations, body }: Let): Iterable<Term | undefined> {
  if (body.kind === "let") yield core.letIn([...declarations, ...body.declarations], body.body);
  for (const [index, declaration] of declarations.entries()) {
    const instead = (...others: Declaration[]): Term =>
      core.letIn(declarations.toSpliced(index, 1, ...others), body);
    if (declaration.kind === "rec") {
      const { functions } = declaration;
      yield instead(...functions.map(({ name, lambda }) => core.val(name, lambda)));
      if (functions.length === 1) continue;
      for (const at of functions.keys()) yield instead(core.rec(functions.toSpliced(at, 1)));
      continue;
    }
    const { name, bound } = declaration;
    const rest = core.letIn(declarations.slice(index + 1), body);
    const after = (inner: Term | undefined): Term | undefined =>
      inner && core.letIn(declarations.slice(0, index), inner);
    yield after(substitute(rest, name, bound));
    if (bound.kind === "let") yield instead(...bound.declarations, core.val(name, bound.body));
    if (newExceptionOf(bound)) {
      const constant = core.val(name, core.newException(name));
      yield after(core.letIn([constant], withoutPayload(rest, name)));
    }
    if (declarations.length === 1) yield core.primitive("add", [bound, body]);
    // A function that is only called may give way to its body.
    if (bound.kind === "lambda") yield after(inlineCalls(rest, name, bound.parameter, bound.body));
  }
}

function inlineCalls(term: Term, name: string, parameter: string, body: Term): Term {
  const inner = mapSubterms(term, (subterm) => inlineCalls(subterm, name, parameter, body));
  if (inner.kind !== "apply" || inner.operator.kind !== "variable") return inner;
  return (inner.operator.name === name && substitute(body, parameter, inner.operand)) || inner;
}

function* simplifyCase(node: Case): Iterable<Term> {
  const { subject, arms } = node;
  for (const [index, { tag, names, body }] of arms.entries()) {
    if (subject.kind === "operation" && subject.operator === tag) {
      const fields = names.map((name, field) => core.val(name, subject.operands[field]!));
      yield core.letIn(fields, body);
    }
    if (arms.length > 1) yield { ...node, arms: arms.toSpliced(index, 1) };
  }
  if (node.otherwise) yield { ...node, otherwise: undefined };
}

function* simplifyContextual({ kind, operands }: Contextual): Iterable<Term> {
  if (kind === "handleAt") yield core.contextual("promptAt", operands.slice(0, 2));
  if (contextualOperands[kind][0] !== "tag") return;
  yield core.contextual(kind, operands.with(0, core.constant(defaultTag)));
}

/** Steps of evaluation, and other local rewrites. */
function* simplify({ node }: Position): Iterable<Term | undefined> {
  if (node.kind === "let") yield* simplifyLet(node);
  if (node.kind === "case") yield* simplifyCase(node);
  if (isContextual(node)) yield* simplifyContextual(node);
  if (node.kind === "apply" && node.operator.kind === "lambda") {
    yield core.letIn([core.val(node.operator.parameter, node.operand)], node.operator.body);
  }
  if (node.kind === "handle") yield { ...node, name: "_", handler: zero };
  if (node.kind === "operation" && node.operator.kind === "tag" && node.operands.length > 2) {
    for (const index of node.operands.keys()) yield core.tuple(node.operands.toSpliced(index, 1));
  }
  // Keeps two of the parts in their order, and none of the structure around them.
  const parts = subterms(node).slice(0, pairedParts);
  if (parts.length < 2) return;
  for (const [index, first] of parts.entries()) {
    for (const second of parts.slice(index + 1)) {
      yield core.primitive("add", [first, second]);
      yield core.sequence([first], second);
    }
  }
}

const isInert = (term: Term): boolean =>
  term.kind === "operation"
    ? term.operator.kind === "tag" && term.operands.every(isInert)
    : (term.kind === "constant" && term.value !== defaultTag) ||
      (term.kind === "lambda" && isInert(term.body));

const keepsLiterals = (term: Term): boolean =>
  term.kind === "operation" && /exception|print|select/i.test(term.operator.name);

const isConversion = (term: Term): boolean =>
  term.kind === "operation" && term.operator.kind === "primitive" && term.operands.length === 1;

/** Changes many leaves at once, which can change a type where no single step could. */
function* retype({ node }: Position): Iterable<Term> {
  for (const dropsConversions of [false, true]) {
    for (const numbered of [false, true]) {
      let count = 0;
      const visit = (term: Term): Term => {
        if (isInert(term)) return core.constant(numbered ? ++count : 0);
        if (keepsLiterals(term) || recursiveGroups(term) > 0) return term;
        if (dropsConversions && isConversion(term)) return visit(subterms(term)[0]!);
        return mapSubterms(term, visit);
      };
      yield visit(node);
    }
  }
}

const rewrites: readonly Rewrite[] = [
  (position) => [...dropDeclarations(position), zero, ...hoistChildren(position)],
  simplify,
  replaceByLeaf,
  hoistDescendants,
  retype,
];
