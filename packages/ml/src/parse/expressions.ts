import { refuse } from "@concord/core";
import type { Branch, Expression, Rule } from "../syntax.ts";
import { infixExpression, logicalExpression } from "./chains.ts";
import { declarations } from "./declarations.ts";
import type { Infix } from "./infixes.ts";
import type { Token } from "./lexer.ts";
import { fields, identifier, label } from "./names.ts";
import { pattern } from "./patterns.ts";
import type { Tokens } from "./tokens.ts";
import { type } from "./types.ts";

/** These forms extend as far to the right as they can. */
const openEnded = ["fn", "case", "if", "while", "raise"];

export function expression(tokens: Tokens): Expression {
  tokens.descend();
  const first = tokens.peek();
  const disjuncts: Expression[] = [];
  do {
    const conjuncts: Expression[] = [];
    do conjuncts.push(openEnded.includes(tokens.peek().text) ? open(tokens) : infixed(tokens));
    while (tokens.accept("andalso"));
    disjuncts.push(logicalExpression("andalso", conjuncts));
  } while (tokens.accept("orelse"));

  const body = logicalExpression("orelse", disjuncts);
  if (!tokens.accept("handle")) return tokens.ascend(body);
  const rules = tokens.separated("|", rule);
  return tokens.ascend({ kind: "handle", body, rules, span: tokens.since(first) });
}

function open(tokens: Tokens): Expression {
  const first = tokens.take();
  switch (first.text) {
    case "fn":
      return { kind: "fn", rules: tokens.separated("|", rule), span: tokens.since(first) };
    case "case": {
      const subject = expression(tokens);
      tokens.close("of", first);
      const rules = tokens.separated("|", rule);
      return { kind: "case", subject, rules, span: tokens.since(first) };
    }
    case "if":
      return conditional(tokens, first);
    case "while": {
      const test = expression(tokens);
      tokens.close("do", first);
      return { kind: "while", test, body: expression(tokens), span: tokens.since(first) };
    }
    default:
      return { kind: "raise", operand: expression(tokens), span: tokens.since(first) };
  }
}

function conditional(tokens: Tokens, first: Token): Expression {
  const chain: Branch[] = [];
  for (let keyword = first; ; keyword = tokens.take()) {
    const test = expression(tokens);
    tokens.close("then", keyword);
    chain.push({ test, consequent: expression(tokens), span: keyword.span });
    tokens.close("else", keyword);
    if (!tokens.at("if")) break;
  }
  const alternative = expression(tokens);
  const branches = chain.map((branch) => ({ ...branch, span: tokens.since(branch) }));
  return { kind: "if", branches, alternative, span: tokens.since(first) };
}

function rule(tokens: Tokens): Rule {
  const first = tokens.peek();
  const matched = pattern(tokens);
  const hint = "if this starts a clause of `fun`, put the match before it in parentheses";
  tokens.expect("=>", tokens.at("=") || atAtom(tokens) ? hint : undefined);
  return { pattern: matched, body: expression(tokens), span: tokens.since(first) };
}

/** Applications, joined by infixes, and then any type constraints. */
function infixed(tokens: Tokens): Expression {
  const first = tokens.peek();
  const operands: Expression[] = [];
  const infixes: Infix[] = [];
  for (;;) {
    const start = tokens.peek();
    let applied = atom(tokens);
    while (atAtom(tokens)) {
      const operand = atom(tokens);
      applied = { kind: "apply", operator: applied, operand, span: tokens.since(start) };
    }
    const fixity = tokens.infix();
    // An operand's span takes in its parentheses, so that the whole chain's span is balanced.
    const bracketed = start.text === "(" && (fixity || operands.length > 0);
    operands.push(bracketed ? { ...applied, span: tokens.since(start) } : applied);
    if (!fixity) break;
    infixes.push({ ...fixity, operator: identifier(tokens) });
  }
  if (openEnded.includes(tokens.peek().text)) refuseBare(tokens);

  let whole = infixes.length === 0 ? operands[0]! : infixExpression({ operands, infixes });
  while (tokens.accept(":")) {
    whole = { kind: "typed", expression: whole, type: type(tokens), span: tokens.since(first) };
  }
  return whole;
}

function refuseBare(tokens: Tokens): never {
  const { span, text } = tokens.peek();
  refuse(span, `\`${text}\` cannot start an operand`, {
    hint: "put it in parentheses, or put `;` before it",
  });
}

function atAtom(tokens: Tokens): boolean {
  const { kind, text } = tokens.peek();
  if (kind === "reserved") return ["op", "(", "[", "{", "#", "let"].includes(text);
  return kind === "constant" || (kind === "identifier" && !tokens.infix());
}

function atom(tokens: Tokens): Expression {
  const first = tokens.peek();
  if (!atAtom(tokens)) refuseAtom(tokens);
  if (first.kind === "constant") {
    return { kind: "constant", value: first.value, span: tokens.take().span };
  }
  switch (first.text) {
    case "(":
      return parenthesised(tokens);
    case "[": {
      tokens.take();
      const elements = tokens.at("]") ? [] : tokens.separated(",", expression);
      tokens.close("]", first);
      return { kind: "list", elements, tail: undefined, span: tokens.since(first) };
    }
    case "{": {
      const rows = fields(tokens, () => (tokens.expect("="), expression(tokens)));
      return { kind: "record", fields: rows, span: tokens.since(first) };
    }
    case "#":
      tokens.take();
      if (tokens.at("[")) {
        refuse(first.span, "vector literals are not supported", { hint: "use `Vector.fromList`" });
      }
      return { kind: "selector", label: label(tokens), span: tokens.since(first) };
    case "let":
      return letIn(tokens);
    default:
      return atLetcc(tokens) ? letcc(tokens) : identifier(tokens);
  }
}

function refuseAtom(tokens: Tokens): never {
  const { text } = tokens.peek();
  if (openEnded.includes(text)) refuseBare(tokens);
  if (/^'.'$/.test(text)) tokens.unexpected("an expression", `a character is \`#"${text[1]}"\``);
  const hint =
    text === "-" ? "negation is `~`" : `\`${text}\` is infix: alone, it is \`op ${text}\``;
  return tokens.unexpected("an expression", tokens.infix() ? hint : undefined);
}

function parenthesised(tokens: Tokens): Expression {
  const opener = tokens.take();
  const elements = tokens.at(")") ? [] : [expression(tokens)];
  const sequenced = tokens.at(";") ? sequence(tokens, elements[0]!, ")") : undefined;
  while (!sequenced && tokens.accept(",")) elements.push(expression(tokens));
  tokens.close(")", opener);
  if (elements.length === 1) return sequenced ?? elements[0]!;
  return { kind: "tuple", elements, span: tokens.since(opener) };
}

/** The rest of `first; second; ...`. A stray semicolon may precede `closer`. */
function sequence(tokens: Tokens, first: Expression, closer: string): Expression {
  const expressions = [first];
  while (tokens.accept(";")) {
    if (!tokens.at(closer) && !tokens.at(";")) expressions.push(expression(tokens));
  }
  if (expressions.length === 1) return first;
  return { kind: "sequence", expressions, span: tokens.since(first) };
}

function letIn(tokens: Tokens): Expression {
  const opener = tokens.take();
  const outer = tokens.fixities.mark();
  const declared = declarations(tokens, "core");
  if (declared.length === 0 && tokens.peek().kind === "identifier") {
    tokens.unexpected("a declaration", "a declaration starts with `val` or `fun`");
  }
  tokens.close("in", opener);
  const body = sequence(tokens, expression(tokens), "end");
  tokens.close("end", opener);
  tokens.fixities.undo(outer);
  return { kind: "let", declarations: declared, body, span: tokens.since(opener) };
}

const atLetcc = (tokens: Tokens): boolean =>
  tokens.at("letcc") &&
  !tokens.bindsLetcc &&
  /^([A-Za-z][\w']*|_)$/.test(tokens.peek(1).text) &&
  tokens.peek(2).text === "in";

function letcc(tokens: Tokens): Expression {
  const opener = tokens.take();
  if (tokens.peek().kind !== "identifier" && !tokens.at("_")) tokens.unexpected("a variable");
  const { span, text } = tokens.take();
  tokens.expect("in");
  const body = sequence(tokens, expression(tokens), "end");
  tokens.close("end", opener);
  return { kind: "letcc", name: { span, name: text }, body, span: tokens.since(opener) };
}
