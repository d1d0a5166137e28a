// Recovers patterns: in a function's parameters, in `case`, and in `handle`.
import type { Recursion } from "../terms/recursion.ts";
import type { Arm, Case, Handle, Lambda, Term } from "../terms/term.ts";
import type { Tag } from "../value/tag.ts";
import { type Doc, join } from "./layout.ts";
import { data } from "./operations.ts";
import { atom, type Phrase, type Rule } from "./phrase.ts";
import { exceptionMatchOf, variableOf } from "./shapes.ts";
import type { Style } from "./style.ts";

type Print = (term: Term) => Recursion<Phrase>;

function patternOf({ tag, names: keys }: Arm, { names }: Style): Doc {
  const fields = keys.map((key) => atom(names.variable(key)));
  return data(tag, fields, names.tag).doc;
}

/** `fn p => case p of (a, b) => e` is `fn (a, b) => e`, if nothing else uses `p`. */
export function parameterOf(
  lambda: Lambda,
  style: Style,
): { pattern: Doc; binds: readonly string[]; body: Term } {
  const { parameter, body } = lambda;
  if (body.kind === "case" && variableOf(body.subject) === parameter) {
    const [arm, ...others] = body.arms;
    if (
      arm?.tag.labels &&
      others.length === 0 &&
      !body.otherwise &&
      style.names.uses(parameter) === 1
    ) {
      return { pattern: patternOf(arm, style), binds: arm.names, body: arm.body };
    }
  }
  return { pattern: style.names.variable(parameter), binds: [parameter], body };
}

/** The parameters of a `fun`. They must be distinct, and none is matched until all have come. */
export function curried(lambda: Lambda, style: Style): { patterns: Doc[]; body: Term } {
  const patterns: Doc[] = [];
  const bound = new Set<string>();
  let body: Term = lambda;
  for (let simple = true; simple && body.kind === "lambda";) {
    const next = parameterOf(body, style);
    const names = next.binds.map(style.names.variable).filter((name) => name !== "_");
    if (names.some((name) => bound.has(name))) break;
    for (const name of names) bound.add(name);
    patterns.push(next.pattern);
    simple = next.body === body.body;
    body = next.body;
  }
  return { patterns, body };
}

/** It has every type, and goes wrong. */
const wrong = atom("(Primitive.div (0, 0); raise Match)");

export function* rulesOf(term: Case, style: Style, print: Print): Recursion<Rule[]> {
  const rules: Rule[] = [];
  const seen = new Set<Tag>();
  for (const arm of term.arms) {
    if (!seen.has(arm.tag))
      rules.push({ pattern: patternOf(arm, style), body: yield* print(arm.body) });
    seen.add(arm.tag);
  }
  const last = style.lastRule(term) ?? (rules.length === 0 ? "wrong" : undefined);
  if (last) rules.push({ pattern: "_", body: last === "wrong" ? wrong : yield* print(last) });
  return rules;
}

interface ExceptionRules {
  readonly packet: string;
  readonly rules: readonly Rule[];
  /** What happens when no rule applies. */
  readonly otherwise: Term;
  /** How many uses of the packet the patterns stand for. */
  readonly uses: number;
}

/** A chain of tests of one packet, as rules. */
function* exceptionChain(
  term: Term,
  { names }: Style,
  print: Print,
): Recursion<ExceptionRules | undefined> {
  const packet = exceptionMatchOf(term)?.packet;
  const rules: Rule[] = [];
  const tested = new Set<string>();
  let uses = 0;
  for (
    let test = exceptionMatchOf(term);
    test && test.packet === packet;
    test = exceptionMatchOf(term)
  ) {
    const exception = names.exception(test.name);
    if (!exception || (exception.payloadType === "" && test.payload !== undefined)) break;
    if (tested.has(test.name)) break;
    tested.add(test.name);
    const payload = test.payload === undefined ? "_" : names.variable(test.payload);
    const pattern = `${names.variable(test.name)}${exception.payloadType && ` ${payload}`}`;
    rules.push({ pattern, body: yield* print(test.matched) });
    uses += test.payload === undefined ? 1 : 2;
    term = test.otherwise;
  }
  return rules.length > 0 ? { packet: packet!, rules, otherwise: term, uses } : undefined;
}

/** The rules of `case packet of E x => ... | _ => ...`, if `term` is that. */
export function* exceptionRules(
  term: Term,
  style: Style,
  print: Print,
): Recursion<{ packet: string; rules: Rule[] } | undefined> {
  const chain = yield* exceptionChain(term, style, print);
  if (!chain) return undefined;
  return {
    packet: chain.packet,
    rules: [...chain.rules, { pattern: "_", body: yield* print(chain.otherwise) }],
  };
}

export function* handlerRules(
  term: Handle,
  style: Style,
  print: Print,
): Recursion<readonly Rule[]> {
  const packet = style.names.variable(term.name);
  const tested = exceptionMatchOf(term.handler)?.packet === term.name;
  const chain = tested ? yield* exceptionChain(term.handler, style, print) : undefined;
  if (!chain) return [{ pattern: packet, body: yield* print(term.handler) }];

  const { otherwise } = chain;
  const reraises = otherwise.kind === "raise" && variableOf(otherwise.operand) === term.name;
  const rules = reraises
    ? chain.rules
    : [...chain.rules, { pattern: "_", body: yield* print(otherwise) }];
  if (style.names.uses(term.name) === chain.uses + Number(reraises)) return rules;
  return rules.map(({ pattern, body }) => {
    if (pattern === "_") return { pattern: packet, body };
    // A payload with the packet's name hides it.
    const hidden = typeof pattern === "string" && pattern.endsWith(` ${packet}`);
    return { pattern: hidden ? pattern : join(packet, " as ", pattern), body };
  });
}
