// The syntax of terms, shared by rules and `.fct` files. A program of many declarations is one deep
// term, so the reader keeps its pending calls on the heap.
import {
  call,
  Char,
  compareLabels,
  consTag,
  constructorTag,
  didYouMean,
  nil,
  recordTag,
  recurse,
  type Recursion,
  refuse,
  type Span,
  tupleTag,
} from "@concord/core";
import { builtinNamed, builtinNames, override } from "../terms/builtins.ts";
import { FiniteMap } from "../terms/finite-map.ts";
import { funconNamed, type Term } from "../terms/term.ts";
import type { Pattern } from "./rule.ts";
import { type Scanner, unquote } from "./scanner.ts";

export const readPattern = (scanner: Scanner): Pattern => recurse(pattern(scanner));

const constant = (value: Term, span: Span): Pattern => ({ kind: "constant", value, span });

function* pattern(scanner: Scanner): Recursion<Pattern> {
  const { token } = scanner;
  const span = (): Span => scanner.since(token.start);
  if (token.kind === "integer") {
    const exact = BigInt(scanner.next().text);
    return constant(Number.isSafeInteger(Number(exact)) ? Number(exact) : exact, token);
  }
  if (token.kind === "string") return constant(unquote(scanner.next()), token);
  if (scanner.accept("true")) return constant(true, token);
  if (scanner.accept("false")) return constant(false, token);
  if (token.kind === "name" || token.kind === "quoted") {
    const name = anyName(scanner);
    const args = opensArguments(scanner) ? yield* listUntil(")", scanner) : [];
    return { kind: "funcon", funcon: funconNamed(name, args.length), args, span: span() };
  }
  if (token.kind === "variable" || token.text === "@") {
    const operator: Pattern = scanner.accept("@")
      ? builtin(scanner, token.start)
      : { kind: "variable", name: scanner.next().text, span: token };
    if (!opensArguments(scanner)) return operator;
    return { kind: "call", args: [operator, ...(yield* listUntil(")", scanner))], span: span() };
  }
  if (scanner.accept("_")) return { kind: "wildcard", span: token };
  if (scanner.accept("$")) return constant(Symbol.for(anyName(scanner)), span());
  if (scanner.accept("#")) {
    if (scanner.token.kind === "string") return constant(character(scanner), span());
    const name = anyName(scanner);
    const args = opensArguments(scanner) ? yield* listUntil(")", scanner) : [];
    return { kind: "data", tag: constructorTag(name, args.length), args, span: span() };
  }
  if (scanner.accept("(")) {
    const args = yield* listUntil(")", scanner);
    if (args.length === 1) return args[0]!;
    return { kind: "data", tag: tupleTag(args.length), args, span: span() };
  }
  if (scanner.accept("[")) return yield* list(scanner, token.start);
  if (scanner.accept("#{")) return yield* record(scanner, token.start);
  if (scanner.accept("{")) return yield* map(scanner, token.start);
  return scanner.fail("a term");
}

/** Arguments follow with no space, so that `env (A, B)` is an entity and its value. */
const opensArguments = (scanner: Scanner): boolean =>
  scanner.token.start === scanner.position && scanner.accept("(");

function* listUntil(close: string, scanner: Scanner): Generator<Recursion<unknown>, Pattern[]> {
  const items: Pattern[] = [];
  while (!scanner.accept(close)) {
    if (items.length > 0) scanner.expect(",", `\`,\` or \`${close}\``);
    items.push(yield* call(pattern(scanner)));
  }
  return items;
}

function anyName(scanner: Scanner): string {
  const { kind } = scanner.token;
  if (kind === "quoted") return unquote(scanner.next());
  return kind === "name" || kind === "variable" ? scanner.next().text : scanner.fail("a name");
}

function builtin(scanner: Scanner, start: number): Pattern {
  const name = anyName(scanner);
  const found = builtinNamed(name);
  if (found) return constant(found, scanner.since(start));
  const hint = didYouMean(name, builtinNames());
  return refuse(scanner.since(start), `unknown built-in \`@${name}\``, hint ? { hint } : {});
}

function character(scanner: Scanner): Char {
  const token = scanner.next();
  const [only, ...others] = unquote(token);
  if (only === undefined || others.length > 0) refuse(token, "expected exactly one character");
  return Char.of(only.codePointAt(0)!);
}

/** `[A, B]` or `[A, B | Rest]` */
function* list(scanner: Scanner, start: number): Recursion<Pattern> {
  const items: Pattern[] = [];
  if (scanner.token.text !== "]") {
    do items.push(yield* call(pattern(scanner)));
    while (scanner.accept(","));
  }
  const tail = scanner.accept("|") ? yield* call(pattern(scanner)) : undefined;
  scanner.expect("]", "`,` or `]`");
  const span = scanner.since(start);
  return items.reduceRight<Pattern>(
    (rest, item) => ({ kind: "data", tag: consTag, args: [item, rest], span }),
    tail ?? constant(nil, span),
  );
}

/** `#{a = A, b = B}` */
function* record(scanner: Scanner, start: number): Recursion<Pattern> {
  const fields = new Map<string, Pattern>();
  do {
    const { token } = scanner;
    const label = anyName(scanner);
    if (fields.has(label)) refuse(token, `the label \`${label}\` is repeated`);
    scanner.expect("=");
    fields.set(label, yield* call(pattern(scanner)));
  } while (scanner.accept(","));
  scanner.expect("}", "`,` or `}`");
  const labels = [...fields.keys()].sort(compareLabels);
  const args = labels.map((label) => fields.get(label)!);
  return { kind: "data", tag: recordTag(labels), args, span: scanner.since(start) };
}

/** `{}`, `{K |-> V, …}` or `{K |-> V, …}/Rho` */
function* map(scanner: Scanner, start: number): Recursion<Pattern> {
  const bindings: Pattern[][] = [];
  while (!scanner.accept("}")) {
    if (bindings.length > 0) scanner.expect(",", "`,` or `}`");
    const key = yield* call(pattern(scanner));
    scanner.expect("|->");
    bindings.push([key, yield* call(pattern(scanner))]);
  }
  const base = scanner.accept("/") ? yield* call(pattern(scanner)) : undefined;
  const span = scanner.since(start);
  return bindings.reduce<Pattern>(
    (rest, binding) => ({ kind: "call", args: [constant(override, span), ...binding, rest], span }),
    base ?? constant(FiniteMap.empty, span),
  );
}
