import { refuse } from "@concord/core";
import type * as sml from "../syntax.ts";
import type { Signature, Specification } from "../syntax.ts";
import { constructorBinding, datatypesOrReplication } from "./datatypes.ts";
import type { Token } from "./lexer.ts";
import { bindings, longName, name, valueName } from "./names.ts";
import type { Tokens } from "./tokens.ts";
import { type, typeHead, typeVariables } from "./types.ts";

export function signature(tokens: Tokens): Signature {
  tokens.descend();
  const first = tokens.peek();
  let whole: Signature;
  if (tokens.accept("sig")) {
    const specified = specifications(tokens);
    tokens.close("end", first);
    whole = { kind: "sig", specifications: specified, span: tokens.since(first) };
  } else whole = named(tokens);

  const atAndType = (): boolean => tokens.at("and") && tokens.peek(1).text === "type";
  while (tokens.at("where") || (whole.kind === "where" && atAndType())) {
    tokens.take();
    if (tokens.peek().kind === "identifier") refuseStructureEquation(tokens);
    tokens.expect("type");
    const head = { parameters: typeVariables(tokens), name: longName(tokens, "a type's name") };
    tokens.expect("=");
    whole = {
      kind: "where",
      signature: whole,
      ...head,
      type: type(tokens),
      span: tokens.since(first),
    };
  }
  return tokens.ascend(whole);
}

function refuseStructureEquation(tokens: Tokens): never {
  refuse(tokens.peek().span, "SML/NJ's equations between structures are not supported", {
    hint: "equate each of their types with `where type`",
  });
}

function named(tokens: Tokens): Signature {
  const used = name(tokens, "a signature");
  return { kind: "named", name: used, span: used.span };
}

/** `name = signature` in a declaration, or `name : signature` in a specification. */
export function signatureBinding(tokens: Tokens, separator = "="): sml.SignatureBinding {
  const bound = name(tokens, "a name");
  tokens.expect(separator);
  return { name: bound, signature: signature(tokens), span: tokens.since(bound) };
}

const keywords = "val type eqtype datatype exception structure include sharing".split(" ");

export function specifications(tokens: Tokens): Specification[] {
  const all: Specification[] = [];
  for (;;) {
    while (tokens.accept(";"));
    if (!keywords.includes(tokens.peek().text)) return all;
    all.push(specification(tokens, tokens.take()));
  }
}

function specification(tokens: Tokens, keyword: Token): Specification {
  const span = (): Specification["span"] => tokens.since(keyword);
  switch (keyword.text) {
    case "val":
      return { kind: "val", bindings: bindings(tokens, valueDescription), span: span() };
    case "type":
    case "eqtype":
      return { kind: keyword.text, bindings: bindings(tokens, typeDescription), span: span() };
    case "datatype":
      return datatypesOrReplication(tokens, keyword);
    case "exception":
      return { kind: "exception", bindings: bindings(tokens, constructorBinding), span: span() };
    case "structure": {
      const described = bindings(tokens, () => signatureBinding(tokens, ":"));
      if (tokens.at("=")) refuseStructureEquation(tokens);
      return { kind: "structure", bindings: described, span: span() };
    }
    case "include": {
      const signatures = [signature(tokens)];
      while (tokens.peek().kind === "identifier") signatures.push(named(tokens));
      return { kind: "include", signatures, span: span() };
    }
    default: {
      const of = tokens.accept("type") ? "types" : "structures";
      const names = tokens.separated("=", () => longName(tokens, "a name"));
      if (names.length === 1) tokens.unexpected("`=`");
      return { kind: "sharing", of, names, span: span() };
    }
  }
}

function valueDescription(tokens: Tokens): sml.ValueDescription {
  const described = valueName(tokens, "a value's name");
  tokens.expect(":");
  return { name: described, type: type(tokens), span: tokens.since(described) };
}

function typeDescription(tokens: Tokens): sml.TypeDescription {
  const head = typeHead(tokens);
  const definition = tokens.accept("=") ? type(tokens) : undefined;
  return { ...head, type: definition, span: tokens.since(head) };
}
