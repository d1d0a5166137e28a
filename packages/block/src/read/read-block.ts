import { attempt, checkNesting, type Diagnostic } from "@concord/core";
import {
  checkDepth,
  endOfInput,
  expression as smlExpression,
  type Token,
  type Tokens,
} from "@concord/ml";
import { type Either, flatMap } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { blockToCore } from "../block-to-core.ts";
import { checkScopes } from "../check-scopes.ts";
import { isBlockName } from "../spelling.ts";
import { sequenceOf } from "../substatements.ts";
import type * as Block from "../syntax.ts";
import type { BlockExpression, BlockProgram, Identifier, Statement } from "../syntax.ts";
import { BlockTokens } from "./block-tokens.ts";
import { pureExpression } from "./pure-expression.ts";

/** A statically valid program, whose translation to the core is within the limit on nesting. */
export const readBlock = (text: string): Either<Diagnostic, BlockProgram> =>
  pipe(
    attempt(() => program(new BlockTokens(text))),
    flatMap(checkScopes),
    flatMap((valid) => attempt(() => (checkNesting(blockToCore(valid)), valid))),
  );

function program(tokens: Tokens): BlockProgram {
  const header: Block.VariableDeclaration[] = [];
  while (tokens.accept("var")) {
    header.push(variableDeclaration(tokens));
    tokens.expect(";");
  }
  const body = statements(tokens);
  if (tokens.peek().kind !== "end") tokens.unexpected(`\`;\` or ${endOfInput}`);
  return { header, body };
}

const closers = ["else", "fi", "od", "in", "ni"];
const openers = ["esc", "if", "while", "new", "skip", "print"];

/** One or more. A `;` may follow the last. */
function statements(tokens: Tokens): Statement {
  tokens.descend();
  const atEnd = (): boolean => tokens.peek().kind === "end" || closers.includes(tokens.peek().text);
  const all = [statement(tokens)];
  while (tokens.accept(";") && !atEnd()) all.push(statement(tokens));
  if (openers.includes(tokens.peek().text)) tokens.unexpected("`;`");
  return tokens.ascend(sequenceOf(all));
}

/** The statements up to `closer`, which ends what `opener` began. */
function until(closer: string, opener: Token, tokens: Tokens): Statement {
  const body = statements(tokens);
  tokens.close(closer, opener);
  return body;
}

function statement(tokens: Tokens): Statement {
  if (!openers.includes(tokens.peek().text)) return assignmentOrCall(tokens);
  const first = tokens.take();
  switch (first.text) {
    case "esc":
      return { kind: "escape", target: identifier(tokens), span: tokens.since(first) };
    case "if": {
      const test = expression(tokens);
      tokens.close("then", first);
      const consequent = statements(tokens);
      const alternative = tokens.accept("else") ? statements(tokens) : undefined;
      tokens.close("fi", first);
      const span = tokens.since(first);
      return {
        kind: "if",
        test,
        consequent,
        alternative: alternative ?? { kind: "skip", span },
        span,
      };
    }
    case "while": {
      const test = expression(tokens);
      tokens.close("do", first);
      return { kind: "while", test, body: until("od", first, tokens), span: tokens.since(first) };
    }
    case "new": {
      const declared = declaration(tokens);
      tokens.close("in", first);
      const body = until("ni", first, tokens);
      return { kind: "block", declaration: declared, body, span: tokens.since(first) };
    }
    case "print":
      return { kind: "print", value: expression(tokens), span: tokens.since(first) };
    default:
      return { kind: "skip", span: first.span };
  }
}

function assignmentOrCall(tokens: Tokens): Statement {
  const first = tokens.peek();
  if (!isBlockName(first.text)) {
    const declares = tokens.at("var") || tokens.at("proc");
    const hint = declares ? `write \`new ${first.text} … in … ni\`` : undefined;
    tokens.unexpected("a statement", hint);
  }
  const id = identifier(tokens);
  if (tokens.accept(":=")) {
    return { kind: "assign", target: id, value: expression(tokens), span: tokens.since(first) };
  }
  if (!tokens.at("(")) tokens.unexpected("`:=` or `(`");
  return {
    kind: "call",
    procedure: id,
    ...parameters(tokens, expression),
    span: tokens.since(first),
  };
}

function declaration(tokens: Tokens): Block.BlockDeclaration {
  if (tokens.accept("var")) return variableDeclaration(tokens);
  if (tokens.accept("esc")) {
    const id = identifier(tokens);
    tokens.expect("=");
    return { kind: "esc", id, body: statements(tokens) };
  }
  if (!tokens.accept("proc")) tokens.unexpected("`var`, `proc` or `esc`");
  const [id, formals] = [identifier(tokens), parameters(tokens, identifier)];
  tokens.expect("=");
  return { kind: "proc", id, ...formals, body: statements(tokens) };
}

function variableDeclaration(tokens: Tokens): Block.VariableDeclaration {
  const id = identifier(tokens);
  tokens.expect(":=");
  return { kind: "var", id, value: expression(tokens) };
}

/** `(variables : values)` */
function parameters<Item>(
  tokens: Tokens,
  value: (tokens: Tokens) => Item,
): { variables: Identifier[]; values: Item[] } {
  const opener = tokens.expect("(");
  const variables = isBlockName(tokens.peek().text) ? tokens.separated(",", identifier) : [];
  if (!tokens.accept(":")) {
    tokens.unexpected("`:`", "variables stand before the colon, and values after it");
  }
  const values = tokens.at(")") ? [] : tokens.separated(",", value);
  tokens.close(")", opener);
  return { variables, values };
}

function identifier(tokens: Tokens): Identifier {
  if (!isBlockName(tokens.peek().text)) tokens.unexpected("a name");
  const { text, span } = tokens.take();
  return { name: text, span };
}

function expression(tokens: Tokens): BlockExpression {
  const tree = smlExpression(tokens);
  checkDepth(tree);
  return checkNesting(pureExpression(tree));
}
