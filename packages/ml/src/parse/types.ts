import type { Name, Type, TypeHead } from "../syntax.ts";
import { checkDistinct, fields, longName, name } from "./names.ts";
import type { Tokens } from "./tokens.ts";

export function type(tokens: Tokens): Type {
  tokens.descend();
  const first = tokens.peek();
  const elements = [applied(tokens)];
  while (tokens.accept("*")) elements.push(applied(tokens));
  const from: Type =
    elements.length === 1 ? elements[0]! : { kind: "tuple", elements, span: tokens.since(first) };
  if (!tokens.accept("->")) return tokens.ascend(from);
  return tokens.ascend({ kind: "arrow", from, to: type(tokens), span: tokens.since(first) });
}

const atConstructor = (tokens: Tokens): boolean =>
  tokens.peek().kind === "identifier" && !tokens.at("*");

function applied(tokens: Tokens): Type {
  const first = tokens.peek();
  let operands = operandsOf(tokens);
  while (atConstructor(tokens)) {
    const name = longName(tokens, "a type");
    operands = [{ kind: "constructor", name, operands, span: tokens.since(first) }];
  }
  if (operands.length === 1) return operands[0]!;
  return tokens.unexpected(operands.length === 0 ? "a type" : "a type constructor");
}

function operandsOf(tokens: Tokens): Type[] {
  const first = tokens.peek();
  if (first.kind === "typeVariable") return [{ kind: "variable", ...typeVariable(tokens) }];
  if (tokens.at("{")) {
    const rows = fields(tokens, () => (tokens.expect(":"), type(tokens)));
    return [{ kind: "record", fields: rows, span: tokens.since(first) }];
  }
  if (!tokens.accept("(")) return [];
  const operands = tokens.separated(",", type);
  tokens.close(")", first);
  return operands;
}

function typeVariable(tokens: Tokens): Name {
  if (tokens.peek().kind !== "typeVariable") tokens.unexpected("a type variable");
  const { span, text } = tokens.take();
  return { span, name: text };
}

/** `'a`, `('a, 'b)`, or nothing. */
export function typeVariables(tokens: Tokens): Name[] {
  if (tokens.peek().kind === "typeVariable") return [typeVariable(tokens)];
  if (!tokens.at("(") || tokens.peek(1).kind !== "typeVariable") return [];
  const opener = tokens.take();
  const variables = tokens.separated(",", typeVariable);
  tokens.close(")", opener);
  checkDistinct(variables, "type variable");
  return variables;
}

export function typeHead(tokens: Tokens): TypeHead {
  const first = tokens.peek();
  const parameters = typeVariables(tokens);
  return { parameters, name: name(tokens, "a type's name"), span: tokens.since(first) };
}
