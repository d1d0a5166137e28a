// A reduction semantics with substitution and evaluation contexts, as a Concord engine:
//
//   concord check --engine machine,./examples/engines/substitution.ts examples/papers/abb.sml
//
// Every step splits the whole program into a context and a redex, rewrites, and plugs the result
// back in. Values are `constant` terms. They are closed, so substitution cannot capture.
import type * as Concord from "concord";
import type { Answer, EngineWith, Value } from "concord";

/** The features that an engine has only if it says so. */
type Extras = "tags" | "shift0" | "wind" | "bindings";
type Term = Concord.Term<Extras>;
type Lambda = Concord.Lambda<Extras>;
type Declaration = Concord.Declaration<Extras>;
type Host = Concord.Host<Extras>;

/** What a frame may be besides an ordinary one or a handler. The object is a wind's identity. */
type Mark =
  | { readonly is: "delimiter"; readonly tag: Value; readonly onAbort: (value: Value) => Term }
  | { readonly is: "wind"; readonly before: Term; readonly after: Term }
  | { readonly is: "binding"; readonly key: Value; readonly value: Value };

/** One level of an evaluation context: `node`, with a hole for the part that is being evaluated. */
interface Frame {
  readonly node: Term & { readonly mark?: Mark };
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
  readonly tag: Value;
  readonly context: Context;
}

const quote = (value: Value | Fn | Cnt): Term => ({ kind: "constant", value });
const fn = (body: Fn["body"]): Fn => ({ opaque: "fn", body });
const cnt = (tag: Value, context: Context): Cnt => ({ opaque: "cont", tag, context });
const call = (f: Value, x: Value): Term => ({
  kind: "apply",
  operator: quote(f),
  operand: quote(x),
});
const on = (kind: "abortAt" | "throwWith", ...operands: Value[]): Term => ({
  kind,
  operands: operands.map(quote),
});
const sequence = (operand: Term, rest: Term): Term => ({
  kind: "apply",
  operator: quote(fn(() => rest)),
  operand,
});
const wrong = (message: string): Answer => ({ status: "wrong", message });
const plug = (context: Context, term: Term): Term =>
  context.reduceRight((inner, { fill }) => fill(inner), term);

/** `ignore` only passes its value on, so it can carry a mark. */
const inside = (mark: Mark, operand: Term): Frame["node"] => ({ kind: "ignore", operand, mark });

const is = <T extends Fn | Cnt>(sort: T["opaque"], value: Value): value is T =>
  typeof value === "object" && "opaque" in value && value.opaque === sort;

/** The parts of a node that are evaluated before it reduces, in order, each with its frame. */
function strictParts(node: Term): [Term, Frame["fill"]][] {
  switch (node.kind) {
    case "variable":
    case "constant":
    case "lambda":
    case "letcc":
    case "prompt":
    case "reset":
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
      if ("operand" in node) return [[node.operand, (operand) => ({ ...node, operand })]];
      return node.operands.map((operand, index) => [
        operand,
        (part) => ({ ...node, operands: node.operands.with(index, part) }),
      ]);
  }
}

const delimit = (tag: Value, body: Term, onAbort: (value: Value) => Term): Term =>
  inside({ is: "delimiter", tag, onAbort }, body);

/** An abort to a `prompt` runs its thunk under a new one. */
const prompt = (tag: Value, body: Term, host: Host): Term =>
  delimit(tag, body, (thunk) => prompt(tag, call(thunk, host.unit), host));

/** Where the context up to `tag` starts, or 0 if no delimiter has that tag. */
const cutAt = (tag: Value, E: Context): number =>
  E.findLastIndex(({ node: { mark } }) => mark?.is === "delimiter" && mark.tag === tag) + 1;

const noDelimiter = wrong("no delimiter has this tag");

const winds = (context: Context) =>
  context.flatMap(({ node: { mark } }, at) => (mark?.is === "wind" ? [{ mark, at }] : []));

/**
 * Leaves `E` from its frame `cut` inwards: drops the innermost wind there, runs its `after`, and tries
 * the `jump` again. It gives nothing if there is no such wind, beyond the `shared` outermost ones.
 */
function leave(E: Context, cut: number, jump: Term, shared = 0): Term | undefined {
  const wind = winds(E.slice(cut)).slice(shared).at(-1);
  return wind && plug(E.slice(0, cut + wind.at), sequence(wind.mark.after, jump));
}

/** Enters `F`: each wind but the `shared` outermost ones comes back after its `before`. */
function enter(F: Context, term: Term, shared = 0): Term {
  const wind = winds(F)[shared];
  if (!wind) return plug(F, term);
  return plug(F.slice(0, wind.at), sequence(wind.mark.before, enter(F.slice(wind.at), term, 1)));
}

/** How many winds two contexts share, counted from the outermost. */
function sharedWinds(F: Context, G: Context): number {
  const [ours, theirs] = [winds(F), winds(G)];
  const differs = ours.findIndex(({ mark }, index) => mark !== theirs[index]?.mark);
  return differs < 0 ? ours.length : differs;
}

/** One step of `E[redex]`, where `values` are those of the redex's strict parts. */
function reduce(E: Context, redex: Frame["node"], values: Value[], host: Host): Term | Answer {
  const [v, w, x] = values as [Value, Value, Value];
  const force = (thunk: Value): Term => call(thunk, host.unit);
  const jump = (k: Value, term: Term): Term =>
    on(
      "throwWith",
      k,
      fn(() => term),
    );
  const atDefaultTag = (
    kind: "abortAt" | "callccAt" | "controlAt" | "shiftAt",
    operand: Value,
  ): Term => plug(E, { kind, operands: [quote(host.defaultTag), quote(operand)] });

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
    case "ignore":
      return plug(E, redex.mark?.is === "wind" ? sequence(redex.mark.after, quote(v)) : quote(v));
    case "raise": {
      const at = E.findLastIndex(({ node }) => node.kind === "handle");
      const [nearest, leaving] = [E[at]?.node, leave(E, at + 1, redex)];
      if (leaving) return leaving;
      if (nearest?.kind !== "handle") return { status: "exception", value: v };
      return plug(E.slice(0, at), substitute(nearest.handler, [nearest.name], [v]));
    }

    // The operators that name no tag work at the default one.
    case "prompt":
    case "reset":
      return plug(E, prompt(host.defaultTag, redex.operand, host));
    case "control":
      return atDefaultTag("controlAt", v);
    case "shift":
      return atDefaultTag("shiftAt", v);
    case "abort":
      return atDefaultTag(
        "abortAt",
        fn(() => quote(v)),
      );
    case "letcc": {
      const bound = (k: Value): Value =>
        redex.binds === "function" ? fn((y) => jump(k, quote(y))) : k;
      return atDefaultTag(
        "callccAt",
        fn((k) => substitute(redex.body, [redex.name], [bound(k)])),
      );
    }

    case "throw":
    case "throwWith": {
      if (!is<Cnt>("cont", v)) return wrong("not a continuation");
      const cut = cutAt(v.tag, E);
      if (cut === 0) return noDelimiter;
      const shared = sharedWinds(E.slice(cut), v.context);
      const resumed = redex.kind === "throw" ? quote(w) : force(w);
      return (
        leave(E, cut, redex, shared) ?? plug(E.slice(0, cut), enter(v.context, resumed, shared))
      );
    }
    case "dynamicWind": {
      const mark: Mark = { is: "wind", before: force(v), after: force(x) };
      return plug(E, sequence(mark.before, inside(mark, force(w))));
    }
  }

  // The first operand of all the others is a tag or a key.
  if (typeof v !== "symbol") return wrong("not a tag or a key");
  const cut = cutAt(v, E);
  switch (redex.kind) {
    case "promptAt":
      return plug(E, prompt(v, force(w), host));
    case "prompt0At":
      return plug(E, delimit(v, force(w), force));
    case "handleAt":
      return plug(
        E,
        delimit(v, force(w), (y) => call(x, y)),
      );
    case "hasPrompt":
      return plug(E, quote(cut > 0));
    case "withBinding":
      return plug(E, inside({ is: "binding", key: v, value: w }, force(x)));
    case "bindingOf": {
      const bound = E.flatMap(({ node: { mark } }) =>
        mark?.is === "binding" && mark.key === v ? [mark.value] : [],
      );
      return plug(E, quote(bound.at(-1) ?? w));
    }
  }

  // The rest work on `F`, the context up to the tag.
  const [delimiter, F] = [E[cut - 1]?.node.mark, E.slice(cut)];
  if (delimiter?.is !== "delimiter") return noDelimiter;
  const resume = (y: Value): Term => enter(F, quote(y));
  const control = (k: Fn): Term => plug(E, jump(cnt(v, []), call(w, k)));
  const control0 = (k: Fn): Term =>
    plug(
      E,
      on(
        "abortAt",
        v,
        fn(() => call(w, k)),
      ),
    );
  switch (redex.kind) {
    case "abortAt":
      return leave(E, cut, redex) ?? plug(E.slice(0, cut - 1), delimiter.onAbort(w));
    case "composableAt":
      return plug(E, call(w, fn(resume)));
    case "callccAt":
      return plug(E, call(w, cnt(v, F)));
    case "controlAt":
      return control(fn(resume));
    case "shiftAt":
      return control(fn((y) => prompt(v, resume(y), host)));
    case "control0At":
      return control0(fn(resume));
    case "shift0At":
      return control0(fn((y) => delimit(v, resume(y), force)));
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
        if ("operand" in term) return { ...term, operand: go(term.operand) };
        return { ...term, operands: term.operands.map((operand) => go(operand)) };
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
  features: [
    "callcc",
    "shift",
    "control",
    "abort",
    "exceptions",
    "refs",
    "print",
    "data",
    "recursion",
    "text",
    "bignums",
    "tags",
    "shift0",
    "wind",
    "bindings",
  ],
  run(program, host) {
    let state = step(prompt(host.defaultTag, program, host), host);
    while (!("status" in state)) state = step(state, host);
    return state;
  },
} satisfies EngineWith<Extras>;
