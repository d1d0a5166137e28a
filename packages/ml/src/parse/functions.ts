// The bindings of `fun` and of `val rec`.
import { refuse, spanning } from "@concord/core";
import type { Clause, FunctionBinding, Name, Pattern, Type } from "../syntax.ts";
import { expression } from "./expressions.ts";
import { bindable, identifier } from "./names.ts";
import { atAtomicPattern, atInfixPattern, atomicPattern, pattern } from "./patterns.ts";
import type { Tokens } from "./tokens.ts";
import { type } from "./types.ts";

export function functionBinding(tokens: Tokens): FunctionBinding {
  const start = tokens.peek();
  const first = clause(tokens);
  const clauses = [first.clause];
  while (tokens.accept("|")) {
    const next = clause(tokens);
    if (next.name.name !== first.name.name) {
      refuse(next.name.span, `expected another clause of \`${first.name.name}\``, {
        hint: "`and` starts another function",
      });
    }
    const [wanted, found] = [first.clause.parameters.length, next.clause.parameters.length];
    if (found !== wanted) {
      refuse(next.name.span, `this clause has ${found} parameters, but the first has ${wanted}`);
    }
    clauses.push(next.clause);
  }
  return { name: first.name, clauses, annotations: [], span: tokens.since(start) };
}

function clause(tokens: Tokens): { name: Name; clause: Clause } {
  const first = tokens.peek();
  const { name, parameters } = head(tokens);
  const result = tokens.accept(":") ? type(tokens) : undefined;
  tokens.expect("=");
  let body = expression(tokens);
  if (result) body = { kind: "typed", expression: body, type: result, span: body.span };
  return { name: bindable(tokens, name), clause: { parameters, body, span: tokens.since(first) } };
}

/** `f a b`, `a ++ b`, or `(a ++ b) c`. */
function head(tokens: Tokens): { name: Name; parameters: Pattern[] } {
  const first = atomicPattern(tokens);
  if (atInfixPattern(tokens)) {
    const name = identifier(tokens);
    if (name.name === "::") {
      refuse(name.span, "a parameter with `::` in it needs parentheses around it");
    }
    const second = atomicPattern(tokens);
    const span = spanning(first.span, second.span);
    return { name, parameters: [{ kind: "tuple", elements: [first, second], span }] };
  }
  const named = first.kind === "construct" && tokens.fixities.get(first.name.name);
  const name = named ? first.name : first.kind === "identifier" ? first : undefined;
  if (!name || name.qualifiers.length > 0) refuse(first.span, "expected a function's name");
  if (name.name === "letcc") tokens.bindsLetcc = true;

  const parameters = named ? [first.operand] : [];
  while (atAtomicPattern(tokens)) parameters.push(atomicPattern(tokens));
  if (atInfixPattern(tokens)) {
    const { text } = tokens.peek();
    tokens.unexpected("`=`", `\`${text}\` is infix: a parameter with it needs parentheses`);
  }
  if (parameters.length === 0) tokens.unexpected("a parameter", "`val` declares other values");
  return { name, parameters };
}

export function recursiveBinding(tokens: Tokens): FunctionBinding {
  while (tokens.accept("rec"));
  const first = tokens.peek();
  const annotations: Type[] = [];
  let name = pattern(tokens);
  for (; name.kind === "typed"; name = name.pattern) annotations.push(name.type);
  if (name.kind !== "identifier" || name.qualifiers.length > 0) {
    refuse(name.span, "`val rec` must bind a variable");
  }
  tokens.expect("=");
  let bound = expression(tokens);
  for (; bound.kind === "typed"; bound = bound.expression) annotations.push(bound.type);
  if (bound.kind !== "fn") refuse(bound.span, "the right side of `val rec` must be a `fn`");
  const clauses = bound.rules.map((rule) => ({
    parameters: [rule.pattern],
    body: rule.body,
    span: rule.span,
  }));
  return { name: bindable(tokens, name), clauses, annotations, span: tokens.since(first) };
}
