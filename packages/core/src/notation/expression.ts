// Core terms as SML expressions and declarations. The terms here have been through `resolveNames`.
import { call, type Recursion } from "../terms/recursion.ts";
import type * as Core from "../terms/term.ts";
import type { Declaration, Term } from "../terms/term.ts";
import { spellingOf } from "./contextual.ts";
import { align, type Doc, group, join, line, nest, separated } from "./layout.ts";
import * as shapes from "./shapes.ts";
import { curried, exceptionRules, handlerRules, parameterOf, rulesOf } from "./matches.ts";
import * as spell from "./operations.ts";
import * as sml from "./phrase.ts";
import { application, atLeast, atom, Level, type Phrase } from "./phrase.ts";
import type { Style } from "./style.ts";

export function* expression(term: Term, style: Style): Recursion<Phrase> {
  const { names } = style;
  const print = (part: Term): Recursion<Phrase> => call(expression(part, style));
  switch (term.kind) {
    case "variable":
      return atom(names.variable(term.name));
    case "constant":
      return (yield* data(term, style)) ?? style.scalar(term.value);
    case "lambda": {
      const { pattern, body } = parameterOf(term, style);
      return sml.fn(pattern, yield* print(body));
    }
    case "apply": {
      const { head, operands } = shapes.spineOf(term);
      const operator = atLeast(Level.application, yield* print(head));
      return application(operator, yield* expressions(operands, style));
    }
    case "letcc":
      return letcc(term, yield* print(term.body), style);
    case "throw":
      return application("throw", [yield* print(term.target), yield* print(term.operand)]);
    case "operation":
      return (yield* data(term, style)) ?? (yield* operation(term, style));
    case "if":
      return yield* conditional(term, style);
    case "case":
      return sml.caseOf(yield* print(term.subject), yield* rulesOf(term, style, print));
    case "let":
      return yield* letIn(term, style);
    case "handle": {
      const body = atLeast(Level.orelse, yield* print(term.body));
      const rules = sml.match(yield* handlerRules(term, style, print));
      const doc = group(body, line, group("handle ", nest(rules)));
      return { doc, level: Level.open, endsInMatch: true };
    }
    case "raise":
      return { doc: join("raise ", atLeast(Level.orelse, yield* print(term.operand))), level: 0 };
    case "prompt":
    case "reset":
      return application(term.kind, [sml.fn("()", yield* print(term.operand))]);
    case "control":
    case "shift":
    case "abort":
      return application(term.kind, [yield* print(term.operand)]);
    case "ignore":
      return application(style.continuations === "void" ? "ignore" : "(fn x => x)", [
        yield* print(term.operand),
      ]);
    case "promptAt":
    case "prompt0At":
    case "handleAt":
    case "hasPrompt":
    case "abortAt":
    case "composableAt":
    case "controlAt":
    case "shiftAt":
    case "control0At":
    case "shift0At":
    case "callccAt":
    case "throwWith":
    case "dynamicWind":
    case "withBinding":
    case "bindingOf":
      return yield* contextual(term, style);
  }
}

function* contextual(term: Core.Contextual, style: Style): Recursion<Phrase> {
  const { name, operands } = spellingOf(term);
  const phrases: Phrase[] = [];
  for (const { term: operand, isThunk } of operands) {
    phrases.push(
      isThunk && operand.kind === "lambda" && style.names.variable(operand.parameter) === "_"
        ? sml.fn("()", yield* call(expression(operand.body, style)))
        : yield* call(expression(operand, style)),
    );
  }
  return application(name, phrases);
}

function* expressions(terms: readonly Term[], style: Style): Recursion<Phrase[]> {
  const phrases: Phrase[] = [];
  for (const term of terms) phrases.push(yield* call(expression(term, style)));
  return phrases;
}

function letcc(term: Core.Letcc, body: Phrase, style: Style): Phrase {
  const k = style.names.variable(term.name);
  if (style.continuations !== "cont") {
    return atom(group(`letcc ${k} in`, nest(line, body.doc), line, "end"));
  }
  if (term.binds === "function" && k !== "_") {
    const x = k === "x" ? "y" : "x";
    body = sml.letIn([`val ${k} = fn ${x} => throw ${k} ${x}`], body.doc);
  }
  return application("callcc", [sml.fn(k, body)]);
}

function* data(term: Term, style: Style): Recursion<Phrase | undefined> {
  const list = shapes.listShapeOf(term);
  if (list) {
    const elements = yield* expressions(list.elements, style);
    return spell.list(elements, list.tail && (yield* call(expression(list.tail, style))));
  }
  const built = shapes.constructionOf(term);
  return built && spell.data(built.tag, yield* expressions(built.fields, style), style.names.tag);
}

function* operation(term: Core.Operation, style: Style): Recursion<Phrase> {
  const operands = yield* expressions(term.operands, style);
  if (term.operator.kind === "effect") return spell.effect(term.operator.name, operands);
  const name = term.operator.name;
  const first = shapes.variableOf(term.operands[0]);
  const exception = first === undefined ? undefined : style.names.exception(first);
  if (exception && (name === "makeException" || name === "isException")) {
    const applied = (payload: Phrase): Phrase =>
      exception.payloadType === "" ? operands[0]! : application(operands[0]!.doc, [payload]);
    if (name === "makeException") return applied(operands[1]!);
    return sml.caseOf(operands[1]!, [
      { pattern: applied(atom("_")).doc, body: atom("true") },
      { pattern: "_", body: atom("false") },
    ]);
  }
  return style.primitive(term, operands);
}

function* conditional(term: Core.If, style: Style): Recursion<Phrase> {
  const print = (part: Term): Recursion<Phrase> => call(expression(part, style));
  const matching = yield* exceptionRules(term, style, print);
  if (matching) return sml.caseOf(atom(style.names.variable(matching.packet)), matching.rules);

  if (shapes.constantOf(term.alternative) === false) {
    return sml.leftInfix(
      "andalso",
      Level.andalso,
      yield* print(term.test),
      yield* print(term.consequent),
    );
  }
  if (shapes.constantOf(term.consequent) === true) {
    return sml.leftInfix(
      "orelse",
      Level.orelse,
      yield* print(term.test),
      yield* print(term.alternative),
    );
  }
  const branches: Doc[] = [];
  let rest: Term = term;
  do {
    const head = join(
      branches.length > 0 ? "else if " : "if ",
      align(sml.closed(yield* print(rest.test))),
      " then",
    );
    const consequent: Phrase = yield* print(rest.consequent);
    branches.push(group(head, nest(line, sml.closed(consequent))));
    rest = rest.alternative;
  } while (rest.kind === "if" && !shapes.exceptionMatchOf(rest));
  const last = yield* print(rest);
  const doc = group(separated([...branches, sml.headed("else", last)], line));
  return { doc, level: Level.open, endsInMatch: last.endsInMatch };
}

/** Trailing declarations `val _ = e` join the body as a sequence. */
function* letIn(term: Core.Let, style: Style): Recursion<Phrase> {
  const effectOf = (each: Declaration): Term[] =>
    each.kind === "val" && style.names.variable(each.name) === "_" ? [each.bound] : [];
  const split = term.declarations.findLastIndex((each) => effectOf(each).length === 0) + 1;
  const bindings = yield* declarations(term.declarations.slice(0, split), style);
  const steps = yield* expressions(
    [...term.declarations.slice(split).flatMap(effectOf), term.body],
    style,
  );
  const body = separated(
    steps.map(({ doc }) => doc),
    join(";", line),
  );
  return split > 0 ? sml.letIn(bindings, group(body)) : atom(group("(", align(body), ")"));
}

export function* declarations(all: readonly Declaration[], style: Style): Recursion<Doc[]> {
  const { names } = style;
  const docs: Doc[] = [];
  for (const declaration of all) {
    if (declaration.kind === "rec") {
      for (const [index, { name, lambda }] of declaration.functions.entries()) {
        const { patterns, body } = curried(lambda, style);
        const own = names.variable(name);
        const head = join(
          index === 0 ? "fun " : "and ",
          own === "_" ? names.fresh(`f${index}`) : own,
          " ",
          separated(patterns, " "),
          " =",
        );
        docs.push(sml.headed(head, yield* call(expression(body, style))));
      }
      continue;
    }
    const name = names.variable(declaration.name);
    const exception = names.exception(declaration.name);
    if (exception) {
      const payload = exception.payloadType && ` of ${style.payloadType(declaration.name)}`;
      const declared = `exception ${exception.label}${payload}`;
      // A second exception with one label is still shown by it, but goes by another name.
      docs.push(
        name === exception.label
          ? declared
          : `local ${declared} in exception ${name} = ${exception.label} end`,
      );
    } else
      docs.push(sml.headed(`val ${name} =`, yield* call(expression(declaration.bound, style))));
  }
  return docs;
}
