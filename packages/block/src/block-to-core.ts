// A variable becomes a ref, a procedure a function, and an escape a continuation. Lexical scope
// then does the work of `rest`.
//
// A var argument is passed as its ref. That is the same as copying in, and copying out on return or
// escape: the var arguments of a call are distinct and a procedure sees no other variable, so
// nothing can look at the caller's variable until control has left the call.
import {
  core,
  type Declaration,
  mapFreeVariables,
  recordTag,
  Scope,
  type Span,
  type Term,
  tupleTag,
} from "@concord/core";
import type * as Block from "./syntax.ts";
import type { BlockExpression, BlockProgram, Identifier, Statement } from "./syntax.ts";

const variable = ({ name, span }: Identifier): Term => core.variable(name, span);
const contents = (id: Identifier): Term => core.effect("deref", [variable(id)], id.span);
const expression = (term: BlockExpression): Term => mapFreeVariables(term, contents);
const newRef = (term: BlockExpression): Term => core.effect("ref", [expression(term)], term.span);

/** `let declarations in body end`, joined with `body` if that is a `let`, to keep the term shallow. */
const flatLet = (declarations: readonly Declaration[], body: Term, span?: Span): Term =>
  body.kind === "let"
    ? core.letIn([...declarations, ...body.declarations], body.body, span)
    : core.letIn(declarations, body, span);

const andThen = (first: Term, last: Term): Term => flatLet([core.val("_", first)], last);

const recursive = (name: string, parameter: string, body: Term): Declaration =>
  core.rec([{ name, lambda: core.lambda(parameter, body) }]);

/** A core term with the same output and value as a statically valid program. */
export function blockToCore(program: BlockProgram): Term {
  const scope = new Scope<true>();

  function under(ids: readonly Identifier[], translate: () => Term): Term {
    for (const { name } of ids) scope.enter(name, true);
    const term = translate();
    for (const { name } of ids) scope.leave(name);
    return term;
  }

  /** A name whose binder captures none of the program's. */
  const fresh = (name: string): string => (scope.get(name) ? fresh(`${name}'`) : name);

  function statement(node: Statement): Term {
    const { span } = node;
    switch (node.kind) {
      case "assign":
        return core.effect("assign", [variable(node.target), expression(node.value)], span);
      case "call": {
        const refs = [...node.variables.map(variable), ...node.values.map(newRef)];
        const operand = refs.length === 1 ? refs[0]! : core.tuple(refs);
        return core.apply(variable(node.procedure), operand, span);
      }
      case "escape":
        return core.throwTo(variable(node.target), core.constant(true), span);
      case "sequence": {
        const terms = node.statements.map(statement);
        const last = terms.pop() ?? core.unit;
        return core.sequence(terms, last, span);
      }
      case "if": {
        const [consequent, alternative] = [statement(node.consequent), statement(node.alternative)];
        return core.ifThenElse(expression(node.test), consequent, alternative, span);
      }
      case "while": {
        const loop = fresh("loop");
        const again = core.apply(core.variable(loop), core.unit, span);
        const turn = andThen(statement(node.body), again);
        const body = core.ifThenElse(expression(node.test), turn, core.unit, span);
        return core.letIn([recursive(loop, "_", body)], again, span);
      }
      case "block":
        return under([node.declaration.id], () => block(node));
      case "skip":
        return core.unit;
      case "print":
        return core.effect(
          "print",
          [core.primitive("printedForm", [expression(node.value)])],
          span,
        );
    }
  }

  function block({ declaration, body, span }: Block.Block): Term {
    const { name } = declaration.id;
    switch (declaration.kind) {
      case "var":
        return flatLet([core.val(name, newRef(declaration.value))], statement(body), span);
      case "proc":
        return flatLet([procedure(declaration)], statement(body), span);
      case "esc": {
        // `if letcc l in (part; false) end then on_l () else ()`. The escape's own body is such a
        // part too, since it may jump to itself.
        const handler = fresh(`on_${name}`);
        const guarded = (part: Statement): Term => {
          const escaped = core.letcc(name, andThen(statement(part), core.constant(false)), span);
          return core.ifThenElse(escaped, core.apply(core.variable(handler), core.unit), core.unit);
        };
        return core.letIn(
          [recursive(handler, "_", guarded(declaration.body))],
          guarded(body),
          span,
        );
      }
    }
  }

  function procedure({ id, variables, values, body }: Block.ProcedureDeclaration): Declaration {
    const formals = [...variables, ...values];
    const names = formals.map(({ name }) => name);
    const translated = under(formals, () => statement(body));
    if (names.length < 2) return recursive(id.name, names[0] ?? "_", translated);
    const parameter = fresh("actuals");
    const arm = { tag: tupleTag(names.length), names, body: translated };
    return recursive(id.name, parameter, core.caseOf(core.variable(parameter), [arm]));
  }

  const { header, body } = program;
  const ids = header.map(({ id }) => id);
  const tag = recordTag(ids.map(({ name }) => name));
  const fields = [...tag.labels!.keys()].map((name) => contents({ name }));
  const initial = header.map(({ id, value }) => core.val(id.name, newRef(value)));
  const run = under(ids, () => statement(body));
  return core.letIn([...initial, core.val("_", run)], core.construct(tag, fields));
}
