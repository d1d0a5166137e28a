import { refuse, spanning } from "@concord/core";
import type { Name, Pattern } from "../syntax.ts";
import { type Builder, type Infix, resolveInfixes } from "./infixes.ts";
import { bindable, fields, identifier } from "./names.ts";
import type { Tokens } from "./tokens.ts";
import { type } from "./types.ts";

export function pattern(tokens: Tokens): Pattern {
  tokens.descend();
  const operands = [constructed(tokens)];
  const infixes: Infix[] = [];
  while (atInfixPattern(tokens)) {
    infixes.push({ ...tokens.infix()!, operator: identifier(tokens) });
    operands.push(constructed(tokens));
  }
  return tokens.ascend(annotated(tokens, resolveInfixes({ operands, infixes }, builder)));
}

export const atInfixPattern = (tokens: Tokens): boolean =>
  tokens.infix() !== undefined && !tokens.at("=");

const builder: Builder<Pattern> = {
  leaf: (operand) => operand,
  list: (list) => list,
  apply(name, left, right) {
    const span = spanning(left.span, right.span);
    const operand: Pattern = { kind: "tuple", elements: [left, right], span };
    return { kind: "construct", name, operand, span };
  },
};

/** What may follow a pattern: `: type`, and then `as pattern`. */
function annotated(tokens: Tokens, first: Pattern): Pattern {
  let whole = first;
  while (tokens.accept(":")) {
    whole = { kind: "typed", pattern: whole, type: type(tokens), span: tokens.since(first) };
  }
  if (!tokens.accept("as")) return whole;

  const variable = whole.kind === "typed" ? whole.pattern : whole;
  if (variable.kind !== "identifier" || variable.qualifiers.length > 0) {
    refuse(variable.span, "only a variable can stand before `as`");
  }
  const inner = pattern(tokens);
  return {
    kind: "as",
    name: bindable(tokens, variable),
    pattern: whole.kind === "typed" ? { ...whole, pattern: inner, span: inner.span } : inner,
    span: tokens.since(first),
  };
}

function constructed(tokens: Tokens): Pattern {
  const named = tokens.peek().kind === "identifier" || tokens.at("op");
  const first = atomicPattern(tokens);
  if (!named || first.kind !== "identifier") return first;
  if (tokens.at("as")) return annotated(tokens, first);
  if (!atAtomicPattern(tokens)) return first;
  const operand = atomicPattern(tokens);
  return { kind: "construct", name: first, operand, span: tokens.since(first) };
}

export function atAtomicPattern(tokens: Tokens): boolean {
  const { kind, text } = tokens.peek();
  if (kind === "reserved") return ["_", "op", "(", "[", "{"].includes(text);
  return kind === "constant" || (kind === "identifier" && !tokens.infix());
}

export function atomicPattern(tokens: Tokens): Pattern {
  const first = tokens.peek();
  if (!atAtomicPattern(tokens)) {
    if (first.text === "|") tokens.unexpected("a pattern", "`|` stands only between rules");
    if (first.text === "#" && tokens.peek(1).text === "[") {
      refuse(first.span, "vector patterns are not supported", { hint: "use `Vector.sub`" });
    }
    const hint = `\`${first.text}\` is infix: write \`op ${first.text}\`, or choose another name`;
    tokens.unexpected("a pattern", atInfixPattern(tokens) ? hint : undefined);
  }
  if (first.kind === "constant") {
    return { kind: "constant", value: first.value, span: tokens.take().span };
  }
  switch (first.text) {
    case "_":
      return { kind: "wildcard", span: tokens.take().span };
    case "(":
      return parenthesised(tokens);
    case "[": {
      tokens.take();
      const elements = tokens.at("]") ? [] : tokens.separated(",", pattern);
      tokens.close("]", first);
      return { kind: "list", elements, tail: undefined, span: tokens.since(first) };
    }
    case "{": {
      let flexible = false;
      const rows = fields(
        tokens,
        (label) => field(tokens, label),
        () => (flexible = true),
      );
      return { kind: "record", fields: rows, flexible, span: tokens.since(first) };
    }
    default:
      if (first.text === "letcc") tokens.bindsLetcc = true;
      return identifier(tokens);
  }
}

function parenthesised(tokens: Tokens): Pattern {
  const opener = tokens.take();
  const parts = tokens.at(")") ? [] : [pattern(tokens)];
  const separator = tokens.at("|") ? "|" : ",";
  while (tokens.accept(separator)) parts.push(pattern(tokens));
  tokens.close(")", opener);
  const span = tokens.since(opener);
  if (parts.length === 1) return parts[0]!;
  return separator === "|"
    ? { kind: "or", alternatives: parts, span }
    : { kind: "tuple", elements: parts, span };
}

function field(tokens: Tokens, label: Name): Pattern {
  if (tokens.accept("=")) return pattern(tokens);
  if (/^\d/.test(label.name)) tokens.unexpected("`=`");
  return annotated(tokens, { kind: "identifier", qualifiers: [], ...bindable(tokens, label) });
}
