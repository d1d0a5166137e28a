// Shrinking block programs. The edits know nothing of scope: the static check sifts their results.
import {
  admits,
  type Block,
  type BlockProgram,
  checkScopes,
  leastLevel,
  sequenceOf,
  type Statement,
  statementsOf,
  substatements,
} from "@concord/block";
import { core, mapSubterms, nodesOf, subterms, type Term } from "@concord/core";
import { isRight } from "fp-ts/lib/Either.js";

/** Valid programs that are one edit simpler and need no stronger level, the boldest edits first. */
export function* smallerBlocks(program: BlockProgram): Generator<BlockProgram> {
  const { level } = leastLevel(program);
  for (const candidate of edited(program)) {
    const valid = isRight(checkScopes(candidate));
    if (valid && admits(level, leastLevel(candidate).level)) yield candidate;
  }
}

/** The number of statements, header variables and nodes of expressions. */
export function blockSize({ header, body }: BlockProgram): number {
  const statements = [...statementsOf(body)].filter(({ kind }) => kind !== "sequence");
  const terms = [...header.map(({ value }) => value), ...statements.flatMap(expressionsOf)];
  return header.length + statements.length + terms.flatMap((term) => [...nodesOf(term)]).length;
}

function* edited({ header, body }: BlockProgram): Generator<BlockProgram> {
  for (const edit of [pruned, withFewerParameters, withSimplerExpression]) {
    for (const smaller of anywhere(body, edit)) yield { header, body: smaller };
  }
  for (const [index, declaration] of header.entries()) {
    yield { header: header.toSpliced(index, 1), body };
    for (const value of simpler(declaration.value)) {
      yield { header: header.with(index, { ...declaration, value }), body };
    }
  }
}

type Edit = (statement: Statement) => Iterable<Statement>;

function* anywhere(statement: Statement, edit: Edit): Generator<Statement> {
  yield* edit(statement);
  const parts = substatements(statement);
  for (const [index, part] of parts.entries()) {
    for (const smaller of anywhere(part, edit))
      yield withParts(statement, parts.with(index, smaller));
  }
}

function withParts(statement: Statement, parts: readonly Statement[]): Statement {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  switch (statement.kind) {
    case "sequence":
      return sequenceOf(parts.filter(({ kind }) => kind !== "skip"));
    case "if":
      return { ...statement, consequent: first, alternative: last };
    case "while":
      return { ...statement, body: last };
    case "block": {
      const { declaration } = statement;
      const own = declaration.kind === "var" ? declaration : { ...declaration, body: first };
      return { ...statement, declaration: own, body: last };
    }
    default:
      return statement;
  }
}

function* pruned(statement: Statement): Generator<Statement> {
  if (statement.kind === "skip") return;
  yield { kind: "skip" };
  const parts = substatements(statement);
  if (parts.length > 3) {
    yield sequenceOf(parts.slice(0, parts.length >> 1));
    yield sequenceOf(parts.slice(parts.length >> 1));
  }
  // A statement from further down may fit where its parents do not.
  for (const part of parts) yield* [part, ...substatements(part)];
  if (statement.kind === "block") yield* inlined(statement);
}

/** Without the declaration, and with its body in place of its only use. */
function* inlined({ declaration, body }: Block): Generator<Statement> {
  if (declaration.kind === "var") return;
  const uses = [...statementsOf(body)].filter(
    (each) =>
      (each.kind === "call" && each.procedure.name === declaration.id.name) ||
      (each.kind === "escape" && each.target.name === declaration.id.name),
  );
  if (uses.length === 1)
    yield everywhere(body, (each) => (each === uses[0] ? declaration.body : each));
}

function everywhere(statement: Statement, change: (statement: Statement) => Statement): Statement {
  const parts = substatements(statement).map((part) => everywhere(part, change));
  return change(withParts(statement, parts));
}

/** Drops a parameter, and its argument in every call of that name. */
function* withFewerParameters(statement: Statement): Generator<Statement> {
  if (statement.kind !== "block" || statement.declaration.kind !== "proc") return;
  const { declaration } = statement;
  for (const list of ["variables", "values"] as const) {
    for (const index of declaration[list].keys()) {
      const fewer = { ...declaration, [list]: declaration[list].toSpliced(index, 1) };
      yield everywhere({ ...statement, declaration: fewer }, (each) =>
        each.kind === "call" && each.procedure.name === declaration.id.name
          ? { ...each, [list]: each[list].toSpliced(index, 1) }
          : each,
      );
    }
  }
}

function expressionsOf(statement: Statement): readonly Term[] {
  if (statement.kind === "call") return statement.values;
  const holder = statement.kind === "block" ? statement.declaration : statement;
  return "test" in holder ? [holder.test] : "value" in holder ? [holder.value] : [];
}

function* withSimplerExpression(statement: Statement): Generator<Statement> {
  for (const [index, term] of expressionsOf(statement).entries()) {
    for (const value of simpler(term)) {
      if (statement.kind === "call")
        yield { ...statement, values: statement.values.with(index, value) };
      else if ("test" in statement) yield { ...statement, test: value };
      else if ("value" in statement) yield { ...statement, value };
      else if (statement.kind === "block" && statement.declaration.kind === "var") {
        yield { ...statement, declaration: { ...statement.declaration, value } };
      }
    }
  }
}

const tests = new Set(["less", "lessOrEqual", "greater", "greaterOrEqual", "equal", "notEqual"]);

/** Whether it looks like a boolean. Keeping that keeps a shrunk program from going wrong. */
function isTest(term: Term): boolean {
  if (term.kind === "if") return isTest(term.consequent);
  if (term.kind === "constant") return typeof term.value === "boolean";
  return (
    term.kind === "operation" && (tests.has(term.operator.name) || term.operator.name === "not")
  );
}

function* simpler(term: Term): Generator<Term> {
  const constants = isTest(term) ? [true, false] : [0, 1, 2];
  const rank = term.kind === "constant" ? constants.findIndex((each) => each === term.value) : -1;
  for (const value of rank < 0 ? constants : constants.slice(0, rank)) yield core.constant(value);
  const parts = subterms(term);
  yield* parts.filter((part) => isTest(part) === isTest(term));
  for (const [index, part] of parts.entries()) {
    for (const smaller of simpler(part)) {
      let at = 0;
      yield mapSubterms(term, (each) => (at++ === index ? smaller : each));
    }
  }
}
