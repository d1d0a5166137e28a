import { refuse } from "@concord/core";
import type { FunctorBinding, Signature, Structure, StructureBinding } from "../syntax.ts";
import { declarations } from "./declarations.ts";
import { longName, name } from "./names.ts";
import { signature, specifications } from "./signatures.ts";
import type { Tokens } from "./tokens.ts";

function structure(tokens: Tokens): Structure {
  tokens.descend();
  const outer = tokens.fixities.mark();
  let whole = unconstrained(tokens);
  tokens.fixities.undo(outer);
  for (let next = constraint(tokens); next; next = constraint(tokens)) {
    whole = { kind: "ascription", structure: whole, ...next, span: tokens.since(whole) };
  }
  return tokens.ascend(whole);
}

function constraint(tokens: Tokens): { signature: Signature; opaque: boolean } | undefined {
  if (!tokens.at(":") && !tokens.at(":>")) return undefined;
  return { opaque: tokens.take().text === ":>", signature: signature(tokens) };
}

function unconstrained(tokens: Tokens): Structure {
  const first = tokens.peek();
  if (tokens.accept("struct")) {
    const declared = declarations(tokens, "modules");
    tokens.close("end", first);
    return { kind: "struct", declarations: declared, span: tokens.since(first) };
  }
  if (tokens.accept("let")) {
    const declared = declarations(tokens, "modules");
    tokens.close("in", first);
    const body = structure(tokens);
    tokens.close("end", first);
    return { kind: "let", declarations: declared, body, span: tokens.since(first) };
  }
  const used = longName(tokens, "a structure");
  if (!tokens.at("(") || used.qualifiers.length > 0) {
    return { kind: "named", name: used, span: used.span };
  }
  const opener = tokens.take();
  const argument: Structure =
    tokens.peek().kind === "identifier" || tokens.at("struct") || tokens.at("let")
      ? structure(tokens)
      : {
          kind: "struct",
          declarations: declarations(tokens, "modules"),
          span: tokens.since(opener),
        };
  tokens.close(")", opener);
  return { kind: "apply", functor: used, argument, span: tokens.since(first) };
}

/** `= structure`, perhaps after a signature. */
function definition(tokens: Tokens): Structure {
  const constrained = constraint(tokens);
  tokens.expect("=");
  const body = structure(tokens);
  if (!constrained) return body;
  const span = tokens.since(constrained.signature);
  return { kind: "ascription", structure: body, ...constrained, span };
}

export function structureBinding(tokens: Tokens): StructureBinding {
  const bound = name(tokens, "a structure's name");
  return { name: bound, structure: definition(tokens), span: tokens.since(bound) };
}

export function functorBinding(tokens: Tokens): FunctorBinding {
  const bound = name(tokens, "a functor's name");
  const opener = tokens.expect("(");
  const parameter = tokens.peek().kind === "identifier" ? name(tokens, "a parameter") : undefined;
  const required: Signature = parameter
    ? (tokens.expect(":"), signature(tokens))
    : { kind: "sig", specifications: specifications(tokens), span: tokens.since(opener) };
  tokens.close(")", opener);
  if (tokens.at("(")) {
    refuse(tokens.peek().span, "SML/NJ's higher-order functors are not supported", {
      hint: "take one parameter, as in `(structure X : S structure Y : T)`",
    });
  }
  const body = definition(tokens);
  return { name: bound, parameter, signature: required, body, span: tokens.since(bound) };
}
