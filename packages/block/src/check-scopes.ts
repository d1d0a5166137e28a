// The restrictions that Fokkinga leaves "a merely syntactical matter" (sections 2 and 3).
import {
  attempt,
  type Diagnostic,
  didYouMean,
  mapFreeVariables,
  refuse,
  Scope,
  type Span,
} from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import type * as Block from "./syntax.ts";
import type { BlockExpression, BlockProgram, Identifier, Statement } from "./syntax.ts";

type Kind = Block.BlockDeclaration["kind"];

interface Binding {
  readonly declaration: Block.BlockDeclaration | { readonly kind: "var"; readonly id: Identifier };
  /** The procedure in whose body it is declared. */
  readonly owner: Identifier | undefined;
}

const nouns: Readonly<Record<Kind, string>> = { var: "variable", proc: "procedure", esc: "escape" };
const withArticle = (kind: Kind): string => `${kind === "esc" ? "an" : "a"} ${nouns[kind]}`;

/** A program that was built, and not read, has no positions. */
export const spanOf = (node: { readonly span?: Span | undefined }): Span =>
  node.span ?? { start: 0, end: 0 };

const noteAt = (id: Identifier, message: string): Diagnostic["notes"] =>
  id.span && [{ span: id.span, message }];

function requireDistinct(ids: readonly Identifier[], fault: string, hint?: string): void {
  const seen = new Set<string>();
  for (const id of ids) {
    if (seen.has(id.name)) refuse(spanOf(id), `\`${id.name}\` ${fault}`, { hint });
    seen.add(id.name);
  }
}

function requireCounts(call: Block.Call, procedure: Block.ProcedureDeclaration): void {
  const lists = { variables: "var", values: "value" } as const;
  for (const list of ["variables", "values"] as const) {
    const [wanted, given] = [procedure[list].length, call[list].length];
    if (wanted === given) continue;
    const takes = `${wanted} ${lists[list]} argument${wanted === 1 ? "" : "s"}`;
    refuse(spanOf(call), `\`${procedure.id.name}\` takes ${takes}, but is given ${given}`, {
      hint: "var arguments stand before the colon, and values after it",
      notes: noteAt(procedure.id, "it is declared here"),
    });
  }
}

/** The program, or its first violation of the rules of scope and of parameter lists. */
export function checkScopes(program: BlockProgram): Either<Diagnostic, BlockProgram> {
  const scope = new Scope<Binding>();
  let owner: Identifier | undefined;

  const isUsable = (binding: Binding, kind: Kind): boolean =>
    binding.declaration.kind === kind && (kind !== "var" || binding.owner === owner);

  function use(id: Identifier, kind: Kind): Binding["declaration"] {
    const binding = scope.get(id.name);
    if (binding && isUsable(binding, kind)) return binding.declaration;
    if (!binding) {
      const candidates = scope.names((each) => isUsable(each, kind));
      const hint = didYouMean(id.name, candidates);
      return refuse(spanOf(id), `unbound ${nouns[kind]} \`${id.name}\``, { hint });
    }
    const { declaration } = binding;
    const notes = noteAt(declaration.id, "it is declared here");
    if (declaration.kind !== kind) {
      const message = `\`${id.name}\` is ${withArticle(declaration.kind)}, not ${withArticle(kind)}`;
      return refuse(spanOf(id), message, { notes });
    }
    const message = `procedure \`${owner!.name}\` cannot use the global variable \`${id.name}\``;
    return refuse(spanOf(id), message, { hint: "pass it as a parameter", notes });
  }

  function expression(term: BlockExpression): void {
    mapFreeVariables(term, (variable) => (use(variable, "var"), variable));
  }

  function procedure(declaration: Block.ProcedureDeclaration): void {
    const formals = [...declaration.variables, ...declaration.values];
    requireDistinct(formals, `is already a parameter of \`${declaration.id.name}\``);
    const outer = owner;
    owner = declaration.id;
    for (const id of formals) scope.enter(id.name, { declaration: { kind: "var", id }, owner });
    statement(declaration.body);
    for (const id of formals) scope.leave(id.name);
    owner = outer;
  }

  function block({ declaration, body }: Block.Block): void {
    if (declaration.kind === "var") expression(declaration.value);
    scope.enter(declaration.id.name, { declaration, owner });
    if (declaration.kind === "proc") procedure(declaration);
    if (declaration.kind === "esc") statement(declaration.body);
    statement(body);
    scope.leave(declaration.id.name);
  }

  function call(node: Block.Call): void {
    requireCounts(node, use(node.procedure, "proc") as Block.ProcedureDeclaration);
    for (const id of node.variables) use(id, "var");
    const hint = "each var parameter needs a variable of its own";
    requireDistinct(node.variables, "is already a var argument of this call", hint);
    node.values.forEach(expression);
  }

  function statement(node: Statement): void {
    switch (node.kind) {
      case "assign":
        use(node.target, "var");
        return expression(node.value);
      case "call":
        return call(node);
      case "escape":
        return void use(node.target, "esc");
      case "sequence":
        return node.statements.forEach(statement);
      case "if":
        expression(node.test);
        statement(node.consequent);
        return statement(node.alternative);
      case "while":
        expression(node.test);
        return statement(node.body);
      case "block":
        return block(node);
      case "print":
        return expression(node.value);
      case "skip":
        return;
    }
  }

  return attempt(() => {
    const variables = program.header.map(({ id }) => id);
    requireDistinct(variables, "is already in the header");
    for (const declaration of program.header) {
      expression(declaration.value);
      scope.enter(declaration.id.name, { declaration, owner });
    }
    statement(program.body);
    return program;
  });
}
