// A reduction semantics with substitution and evaluation contexts, as a Concord engine:
//
//   concord check --engine machine,./examples/engines/substitution.ts examples/papers/abb.sml
//
// Every step splits the whole program into a context and a redex, rewrites, and plugs the result
// back in. Values are `constant` terms. They are closed, so substitution cannot capture.
import type { Answer, Declaration, Engine, Host, Lambda, Term, Value } from "concord";

/** One level of an evaluation context: `node`, with a hole for the part that is being evaluated. */
interface Frame {
  readonly node: Term;
  readonly fill: (part: Term) => Term;
}

/** Outermost frame first. */
type Context = readonly Frame[];

interface Fn {
  readonly opaque: "fn";
  readonly body: (argument: Value) => Term;
}

interface Cnt {
  readonly opaque: "cont";
  readonly context: Context;
}

const quote = (value: Value | Fn | Cnt): Term => ({ kind: "constant", value });
const fn = (body: Fn["body"]): Fn => ({ opaque: "fn", body });
const prompt = (operand: Term): Term => ({ kind: "prompt", operand });
const wrong = (message: string): Answer => ({ status: "wrong", message });
const plug = (context: Context, term: Term): Term =>
  context.reduceRight((inner, { fill }) => fill(inner), term);

const is = <T extends Fn | Cnt>(sort: T["opaque"], value: Value): value is T =>
  typeof value === "object" && "opaque" in value && value.opaque === sort;

/** The parts of a node that are evaluated before it reduces, in order, each with its frame. */
function strictParts(node: Term): [Term, Frame["fill"]][] {
  switch (node.kind) {
    case "variable":
    case "constant":
    case "lambda":
    case "letcc":
      return [];
    case "apply":
      return [
        [node.operator, (operator) => ({ ...node, operator })],
        [node.operand, (operand) => ({ ...node, operand })],
      ];
    case "throw":
      return [
        [node.target, (target) => ({ ...node, target })],
        [node.operand, (operand) => ({ ...node, operand })],
      ];
    case "operation":
      return node.operands.map((operand, index) => [
        operand,
        (part) => ({ ...node, operands: node.operands.with(index, part) }),
      ]);
    case "if":
      return [[node.test, (test) => ({ ...node, test })]];
    case "case":
      return [[node.subject, (subject) => ({ ...node, subject })]];
    case "let": {
      const [first, ...rest] = node.declarations;
      if (first?.kind !== "val") return [];
      return [
        [first.bound, (bound) => ({ ...node, declarations: [{ ...first, bound }, ...rest] })],
      ];
    }
    case "handle":
      return [[node.body, (body) => ({ ...node, body })]];
    default:
      return [[node.operand, (operand) => ({ ...node, operand })]];
  }
}

/** One step of `E[redex]`, where `values` are those of the redex's strict parts. */
function reduce(E: Context, redex: Term, values: Value[], host: Host): Term | Answer {
  const [v, w] = values as [Value, Value];
  // E is `outer[F]`, where F has no delimiter. The program's own delimiter is left implicit.
  const cut = E.findLastIndex(({ node }) => node.kind === "prompt" || node.kind === "reset") + 1;
  const [outer, F] = [E.slice(0, cut), E.slice(cut)];
  const call = (f: Value, argument: Fn): Term => ({
    kind: "apply",
    operator: quote(f),
    operand: quote(argument),
  });

  switch (redex.kind) {
    case "variable":
    case "constant":
      throw new Error(`a ${redex.kind} is not a redex`);
    case "lambda":
      return plug(E, quote(closureOf(() => redex)));
    case "apply":
      return is<Fn>("fn", v) ? plug(E, v.body(w)) : wrong("not a function");
    case "operation":
      return plug(E, quote(host.operate(redex.operator, values)));
    case "if":
      if (typeof v !== "boolean") return wrong("not a boolean");
      return plug(E, v ? redex.consequent : redex.alternative);
    case "case": {
      const data = typeof v === "object" && "tag" in v ? v : undefined;
      const arm = redex.arms.find(({ tag }) => tag === data?.tag);
      if (arm) return plug(E, substitute(arm.body, arm.names, data!.fields));
      return redex.otherwise ? plug(E, redex.otherwise) : wrong("no case applies");
    }
    case "let": {
      const [first, ...declarations] = redex.declarations;
      if (first === undefined) return plug(E, redex.body);
      const bound = first.kind === "val" ? [v] : recursiveFunctions(first);
      return plug(E, substitute({ ...redex, declarations }, namesOf(first), bound));
    }
    case "handle":
    case "prompt":
    case "reset":
    case "ignore":
      return plug(E, quote(v));
    case "raise": {
      const at = E.findLastIndex(({ node }) => node.kind === "handle");
      const nearest = E[at]?.node;
      if (nearest?.kind !== "handle") return { status: "exception", value: v };
      return plug(E.slice(0, at), substitute(nearest.handler, [nearest.name], [v]));
    }
    case "control":
      return plug(
        outer,
        call(
          v,
          fn((x) => plug(F, quote(x))),
        ),
      );
    case "shift":
      return plug(
        outer,
        call(
          v,
          fn((x) => prompt(plug(F, quote(x)))),
        ),
      );
    case "abort":
      return plug(outer, quote(v));
    case "letcc": {
      const cnt: Cnt = { opaque: "cont", context: F };
      const jump = fn((x) => ({ kind: "throw", target: quote(cnt), operand: quote(x) }));
      return plug(
        E,
        substitute(redex.body, [redex.name], [redex.binds === "function" ? jump : cnt]),
      );
    }
    case "throw":
      return is<Cnt>("cont", v)
        ? plug(outer, plug(v.context, quote(w)))
        : wrong("not a continuation");
  }
}

function closureOf(lambda: () => Lambda): Fn {
  return fn((argument) => {
    const { parameter, body } = lambda();
    return substitute(body, [parameter], [argument]);
  });
}

/** Each is unrolled once whenever it is called. */
function recursiveFunctions(group: Extract<Declaration, { kind: "rec" }>): Fn[] {
  const functions: Fn[] = group.functions.map(({ lambda }) =>
    closureOf(() => substitute(lambda, namesOf(group), functions) as Lambda),
  );
  return functions;
}

const namesOf = (declaration: Declaration): string[] =>
  declaration.kind === "val" ? [declaration.name] : declaration.functions.map(({ name }) => name);

/** `root[names := values]` */
function substitute(root: Term, names: readonly string[], values: readonly Value[]): Term {
  function into(term: Term, hidden: readonly string[]): Term {
    const go = (part: Term, ...binders: string[]): Term => into(part, [...hidden, ...binders]);
    switch (term.kind) {
      case "variable":
        return names.includes(term.name) && !hidden.includes(term.name)
          ? quote(values[names.indexOf(term.name)]!)
          : term;
      case "constant":
        return term;
      case "lambda":
        return { ...term, body: go(term.body, term.parameter) };
      case "letcc":
        return { ...term, body: go(term.body, term.name) };
      case "apply":
        return { ...term, operator: go(term.operator), operand: go(term.operand) };
      case "throw":
        return { ...term, target: go(term.target), operand: go(term.operand) };
      case "operation":
        return { ...term, operands: term.operands.map((operand) => go(operand)) };
      case "if":
        return {
          ...term,
          test: go(term.test),
          consequent: go(term.consequent),
          alternative: go(term.alternative),
        };
      case "case": {
        const arms = term.arms.map((arm) => ({ ...arm, body: go(arm.body, ...arm.names) }));
        return {
          ...term,
          subject: go(term.subject),
          arms,
          otherwise: term.otherwise && go(term.otherwise),
        };
      }
      case "handle":
        return { ...term, body: go(term.body), handler: go(term.handler, term.name) };
      case "let": {
        const bound: string[] = [];
        const declarations = term.declarations.map((declaration): Declaration => {
          const earlier = [...bound];
          bound.push(...namesOf(declaration));
          if (declaration.kind === "val")
            return { ...declaration, bound: go(declaration.bound, ...earlier) };
          const functions = declaration.functions.map(({ name, lambda }) => ({
            name,
            lambda: go(lambda, ...bound) as Lambda,
          }));
          return { ...declaration, functions };
        });
        return { ...term, declarations, body: go(term.body, ...bound) };
      }
      default:
        return { ...term, operand: go(term.operand) };
    }
  }
  return into(root, []);
}

function step(program: Term, host: Host): Term | Answer {
  if (program.kind === "constant") return { status: "value", value: program.value };
  const context: Frame[] = [];
  for (let node: Term = program; ;) {
    const parts = strictParts(node);
    const unevaluated = parts.find(([part]) => part.kind !== "constant");
    if (unevaluated === undefined) {
      host.step();
      return reduce(
        context,
        node,
        parts.flatMap(([part]) => (part.kind === "constant" ? [part.value] : [])),
        host,
      );
    }
    context.push({ node, fill: unevaluated[1] });
    node = unevaluated[0];
  }
}

export default {
  name: "substitution",
  description: "A reduction semantics with evaluation contexts",
  run(program, host) {
    let state = step(program, host);
    while (!("status" in state)) state = step(state, host);
    return state;
  },
} satisfies Engine;
