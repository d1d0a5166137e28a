// The bindings of types and constructors, which declarations and specifications share.
import type { Span } from "@concord/core";
import type * as sml from "../syntax.ts";
import { bindings, checkDistinct, longName, name, valueName } from "./names.ts";
import type { Tokens } from "./tokens.ts";
import { type, typeHead } from "./types.ts";

type Keyword = { readonly span: Span };

export function typeBinding(tokens: Tokens): sml.TypeBinding {
  const head = typeHead(tokens);
  tokens.expect("=");
  return { ...head, type: type(tokens), span: tokens.since(head) };
}

export function constructorBinding(tokens: Tokens): sml.ConstructorBinding {
  const name = valueName(tokens, "a constructor's name");
  const payload = tokens.accept("of") ? type(tokens) : undefined;
  return { name, payload, span: tokens.since(name) };
}

function datatypeBinding(tokens: Tokens): sml.DatatypeBinding {
  const head = typeHead(tokens);
  tokens.expect("=");
  const constructors = tokens.separated("|", constructorBinding);
  return { ...head, constructors, span: tokens.since(head) };
}

export function datatypes(tokens: Tokens, keyword: Keyword): sml.Datatypes {
  const declared = bindings(tokens, datatypeBinding);
  const constructors = declared.flatMap((each) => each.constructors.map(({ name }) => name));
  checkDistinct(constructors, "constructor");
  const withtype = tokens.accept("withtype") ? bindings(tokens, typeBinding) : [];
  return { kind: "datatype", bindings: declared, withtype, span: tokens.since(keyword) };
}

export function datatypesOrReplication(
  tokens: Tokens,
  keyword: Keyword,
): sml.Datatypes | sml.Replication {
  if (tokens.peek(1).text !== "=" || tokens.peek(2).text !== "datatype") {
    return datatypes(tokens, keyword);
  }
  const copy = name(tokens, "a type's name");
  tokens.expect("=");
  tokens.expect("datatype");
  const original = longName(tokens, "a type's name");
  return { kind: "replication", name: copy, original, span: tokens.since(keyword) };
}
