import { refuse } from "@concord/core";
import type { Declaration, ExceptionBinding, FunctionBinding, ValueBinding } from "../syntax.ts";
import { constructorBinding, datatypes, datatypesOrReplication, typeBinding } from "./datatypes.ts";
import { expression } from "./expressions.ts";
import { functionBinding, recursiveBinding } from "./functions.ts";
import type { Token } from "./lexer.ts";
import { functorBinding, structureBinding } from "./modules.ts";
import { bindings, identifier, longName, name } from "./names.ts";
import { pattern } from "./patterns.ts";
import { signatureBinding } from "./signatures.ts";
import type { Tokens } from "./tokens.ts";
import { typeVariables } from "./types.ts";

/** Inside an expression only the core may be declared. At the top, a semicolon ends a phrase. */
type Level = "core" | "modules" | "top";

const moduleKeywords = ["structure", "signature", "functor"];
const fixityKeywords = ["infix", "infixr", "nonfix"];
const keywords = [
  ...["val", "fun", "type", "datatype", "abstype", "exception", "local", "open"],
  ...moduleKeywords,
  ...fixityKeywords,
];

/** As many as there are. */
export function declarations(tokens: Tokens, level: Level): Declaration[] {
  tokens.descend();
  const all: Declaration[] = [];
  for (;;) {
    while (level !== "top" && tokens.accept(";"));
    if (!keywords.includes(tokens.peek().text)) return tokens.ascend(all);
    const keyword = tokens.take();
    if (level === "core" && moduleKeywords.includes(keyword.text)) {
      refuse(keyword.span, `a ${keyword.text} cannot be declared inside an expression`, {
        hint: "is an `in` or an `end` missing before it?",
      });
    }
    if (fixityKeywords.includes(keyword.text)) declareFixity(tokens, keyword);
    else all.push(declaration(tokens, keyword, level));
  }
}

function declaration(tokens: Tokens, keyword: Token, level: Level): Declaration {
  const span = (): Declaration["span"] => tokens.since(keyword);
  switch (keyword.text) {
    case "val":
    case "fun": {
      const head = { typeVariables: typeVariables(tokens) };
      if (keyword.text === "val" && !tokens.at("rec")) {
        return { kind: "val", ...head, ...values(tokens), span: span() };
      }
      const binding = keyword.text === "fun" ? functionBinding : recursiveBinding;
      return { kind: "fun", ...head, bindings: bindings(tokens, binding), span: span() };
    }
    case "type":
      return { kind: "type", bindings: bindings(tokens, typeBinding), span: span() };
    case "datatype":
      return datatypesOrReplication(tokens, keyword);
    case "abstype": {
      const hidden = datatypes(tokens, keyword);
      tokens.close("with", keyword);
      const body = declarations(tokens, "core");
      tokens.close("end", keyword);
      return { kind: "abstype", datatypes: hidden, body, span: span() };
    }
    case "exception":
      return { kind: "exception", bindings: bindings(tokens, exception), span: span() };
    case "local":
      return local(tokens, keyword, level === "top" ? "modules" : level);
    case "open": {
      const structures = [longName(tokens, "a structure")];
      while (tokens.peek().kind === "identifier") structures.push(longName(tokens, "a structure"));
      return { kind: "open", structures, span: span() };
    }
    case "structure":
      return { kind: "structure", bindings: bindings(tokens, structureBinding), span: span() };
    case "signature":
      return { kind: "signature", bindings: bindings(tokens, signatureBinding), span: span() };
    default:
      return { kind: "functor", bindings: bindings(tokens, functorBinding), span: span() };
  }
}

/** `rec` covers all the bindings after it. */
function values(tokens: Tokens): { bindings: ValueBinding[]; recursive?: FunctionBinding[] } {
  const plain = [value(tokens)];
  while (tokens.accept("and")) {
    if (tokens.at("rec")) return { bindings: plain, recursive: bindings(tokens, recursiveBinding) };
    plain.push(value(tokens));
  }
  return { bindings: plain };
}

function value(tokens: Tokens): ValueBinding {
  const first = tokens.peek();
  const matched = pattern(tokens);
  tokens.expect("=");
  return { pattern: matched, bound: expression(tokens), span: tokens.since(first) };
}

function exception(tokens: Tokens): ExceptionBinding {
  const declared = constructorBinding(tokens);
  const alias = !declared.payload && tokens.accept("=") ? identifier(tokens) : undefined;
  return { ...declared, alias, span: tokens.since(declared) };
}

function local(tokens: Tokens, keyword: Token, level: Level): Declaration {
  const outer = tokens.fixities.mark();
  const hidden = declarations(tokens, level);
  tokens.close("in", keyword);
  const inner = tokens.fixities.mark();
  const body = declarations(tokens, level);
  tokens.close("end", keyword);
  tokens.fixities.hide(outer, inner);
  return { kind: "local", hidden, body, span: tokens.since(keyword) };
}

function declareFixity(tokens: Tokens, { text }: Token): void {
  const numbered = text !== "nonfix" && tokens.peek().kind === "constant";
  if (numbered && !/^\d$/.test(tokens.peek().text)) tokens.unexpected("a precedence from 0 to 9");
  const precedence = numbered ? Number(tokens.take().text) : 0;
  const fixity = { precedence, rightAssociative: text === "infixr" };
  do {
    const operator = tokens.accept("=") ? "=" : name(tokens, "an identifier").name;
    tokens.fixities.set(operator, text === "nonfix" ? undefined : fixity);
  } while (tokens.peek().kind === "identifier" || tokens.at("="));
}
