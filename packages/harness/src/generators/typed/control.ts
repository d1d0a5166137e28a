// The rules for continuations, delimiters and exceptions.
import { consTag, core, someTag, type Term } from "@concord/core";
import { payloadTypes } from "../signatures.ts";
import { sameType, showTermType, somePart, type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType, continuationOf } from "./choose-type.ts";
import { bind, eliminate, scopeOf, use } from "./eliminate.ts";
import { introduce, packet } from "./introduce.ts";
import { type Binding, extend, freshName, inhabited, newBinding, type Scope } from "./scope.ts";

const { arrow } = termTypes;

/** A term of type `holder` that has `k` in it, as data or in a closure. */
function holding(builder: Builder, holder: TermType, k: Binding, scope: Scope): Term | undefined {
  const [first, second] = holder.parts as [TermType, TermType];
  if (sameType(holder, k.type)) return core.variable(k.name);
  if (holder.kind === "arrow" && inhabited(second, scope)) {
    const parameter = newBinding(builder.dice, extend(scope, { ...k, pinned: true }), first);
    return core.lambda(parameter.name, use(builder, k, second, extend(scope, parameter), 2));
  }
  if (holder.kind !== "option" && holder.kind !== "list") return undefined;
  const element = holding(builder, first, k, scope);
  if (holder.kind === "option") return element && core.construct(someTag, [element]);
  return element && core.construct(consTag, [element, builder.term(holder, scope, 1)]);
}

/** The result of one resumption is kept while another runs, as in a search for all solutions. */
function resumeTwice(
  builder: Builder,
  k: Binding,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const [accepted, answer] = k.type.parts as [TermType, TermType];
  const resumption = (from: Scope): Term =>
    core.apply(core.variable(k.name), builder.term(accepted, from, 1));
  const kept = { name: freshName(scope, "xyz"), type: answer, appeal: 4 };
  const rest = scopeOf(builder, kept, goal, scope, Math.max(1, size - 6));
  const second = bind(builder, "_", resumption(extend(scope, kept)), rest);
  return bind(builder, kept.name, resumption(scope), second);
}

/** The scope of a captured continuation. It often starts by storing it, to be resumed later. */
function afterCapture(
  builder: Builder,
  k: Binding,
  goal: TermType,
  outer: Scope,
  size: number,
): Term {
  const scope = extend(outer, k);
  const cell = builder.dice.pick(scope.bindings.filter(({ budget }) => budget)) as
    Binding | undefined;
  const kept = cell && builder.dice.chance(0.8) && holding(builder, cell.type.parts[0]!, k, scope);
  if (kept) {
    [cell.appeal, k.appeal] = [24, 1];
    const store = core.effect("assign", [core.variable(cell.name), kept]);
    return bind(builder, "_", store, builder.term(goal, scope, size - 2));
  }
  // An immediate throw would leave the rest of the scope unused.
  const composable = k.type.kind === "arrow" && sameType(k.type.parts[1]!, builder.answer);
  if (composable && builder.dense && goal.kind === "int" && builder.dice.chance(0.6)) {
    // A resumption with work left after it, so that the caller's context must be kept somewhere.
    const [inside, rest] = builder.dice.split(size - 1);
    const operands = [use(builder, k, goal, scope, inside), builder.term(goal, scope, rest)];
    const difference = core.primitive(
      "subtract",
      builder.dice.chance(0.7) ? operands : operands.reverse(),
    );
    const handles = builder.features.has("exceptions") && builder.dice.chance(0.25);
    return handles ? withHandler(builder, difference, goal, scope, 1) : difference;
  }
  if (composable && builder.dense && goal.parts.length > 0 && builder.dice.chance(0.6)) {
    const twice = inhabited(k.type.parts[0]!, scope) && !k.quantified;
    if (twice) return resumeTwice(builder, k, goal, scope, size);
  }
  if (composable && !k.quantified) return scopeOf(builder, k, goal, outer, size);
  const closure = goal.parts.length > 0 && builder.dice.chance(0.6);
  return (closure && introduce(builder, goal, scope, size)) || builder.term(goal, scope, size);
}

function letcc(builder: Builder, goal: TermType, scope: Scope, size: number): Term {
  const { dice, continuations } = builder;
  const result = termTypes.variable(`a${builder.serial()}`);
  const k: Binding =
    continuations === "poly"
      ? { ...newBinding(dice, scope, arrow(goal, result), "k"), quantified: [result] }
      : newBinding(dice, scope, continuationOf(builder, goal), "k");
  const body = afterCapture(builder, k, goal, scope, size - 1);
  return (continuations === "cont" ? core.letcc : core.letccFunction)(k.name, body);
}

/** A capture with work left to do after it, which a throw can make it do again. */
const letccThenUse: Production["build"] = (builder, goal, scope, size) => {
  if (size < 6) return undefined;
  const stored = scope.bindings.some(({ budget }) => budget);
  const type = chooseType(builder, scope, stored ? 0.1 : 0.8);
  const [first, rest] = builder.dice.split(size - 1, 0.6);
  const captured = letcc(builder, type, scope, first + 2);
  const binding = newBinding(builder.dice, scope, type);
  return bind(builder, binding.name, captured, scopeOf(builder, binding, goal, scope, rest));
};

const capture =
  (kind: "shift" | "control"): Production["build"] =>
  (builder, goal, scope, size) => {
    const { dice, answer } = builder;
    if (!scope.delimited && !builder.dense && dice.chance(0.6)) return undefined;
    const k = newBinding(dice, scope, arrow(goal, answer), "c");
    if (dice.chance(0.08)) {
      return core.unary(kind, builder.term(arrow(k.type, answer), scope, size - 1));
    }
    k.appeal = 8;
    return core.unary(kind, core.lambda(k.name, afterCapture(builder, k, answer, scope, size - 1)));
  };

const delimit =
  (kind: "reset" | "prompt"): Production["build"] =>
  (builder, goal, scope, size) => {
    if (size < 4) return undefined;
    const type = builder.answer;
    const [rest, inside] = builder.dice.split(size, 0.4);
    const term = core.unary(kind, builder.term(type, { ...scope, delimited: true }, inside));
    return eliminate(builder, { term, type }, goal, scope, rest);
  };

/** A jump ends the work around it, so one with nowhere near to land is rare. */
const abort: Production["build"] = (builder, _goal, scope, size) =>
  builder.dice.chance(scope.delimited || builder.dense ? 1 : 0.25) && size < 12
    ? core.unary("abort", builder.term(builder.answer, scope, size - 1))
    : undefined;

const raise: Production["build"] = (builder, _goal, scope, size) =>
  builder.dice.chance(scope.handled || builder.dense ? 1 : 0.3) && size < 12
    ? core.unary("raise", packet(builder, scope, size - 1))
    : undefined;

export function withHandler(
  builder: Builder,
  body: Term,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const { dice } = builder;
  if (scope.exceptions.length === 0 || dice.chance(0.35)) {
    if (dice.chance(0.8)) return core.handle(body, "_", builder.term(goal, scope, size));
    const caught = newBinding(dice, scope, termTypes.exn, "e");
    return core.handle(body, caught.name, scopeOf(builder, caught, goal, scope, size));
  }
  const { name, payload } = dice.pick(scope.exceptions);
  const binding = payload && newBinding(dice, scope, payload);
  const matched = binding
    ? scopeOf(builder, binding, goal, scope, size)
    : builder.term(goal, scope, size);
  const again = core.unary("raise", core.variable("packet"));
  const pattern = { name, payload: binding?.name };
  return core.handle(body, "packet", core.matchException("packet", pattern, matched, again));
}

const handle: Production["build"] = (builder, goal, scope, size) => {
  if (size < 3) return undefined;
  const [handler, inside] = builder.dice.split(size - 1, 0.4);
  const body = builder.term(goal, { ...scope, handled: true }, inside);
  return withHandler(builder, body, goal, scope, handler);
};

/** Two names suffice, and make one declaration often shadow another. */
export function declareException(
  builder: Builder,
  scope: Scope,
  body: (inner: Scope) => Term,
): Term {
  const { dice, features, continuations } = builder;
  const name = dice.chance(0.7) ? "E" : "F";
  const drawn = dice.chance(0.4) ? undefined : dice.pick([termTypes.int, ...payloadTypes]);
  const hasCont = features.has("callcc") && continuations === "cont";
  const payload =
    drawn && !hasCont && somePart(drawn, ({ kind }) => kind === "cont") ? undefined : drawn;
  const exceptions = [...scope.exceptions.filter((each) => each.name !== name), { name, payload }];
  const declared = core.newException(name, payload && showTermType(payload));
  return bind(builder, name, declared, body({ ...scope, exceptions }));
}

const awaitsContinuation = ({ bindings }: Scope): boolean =>
  bindings.some(({ budget, appeal }) => budget !== undefined && appeal <= 4);

const canThrowUnhandled = ({ bindings, handled }: Scope): boolean =>
  !handled && bindings.some(({ type }) => type.kind === "cont");

export const controlRules: readonly Production[] = [
  { weight: 7, denseWeight: 5, feature: "callcc", pure: true, build: letcc },
  { weight: 6, feature: "callcc", pure: true, favoured: awaitsContinuation, build: letccThenUse },
  { weight: 8, denseWeight: 8, feature: "shift", build: capture("shift") },
  { weight: 5, denseWeight: 3, feature: "shift", build: delimit("reset") },
  { weight: 8, denseWeight: 12, feature: "control", build: capture("control") },
  { weight: 5, denseWeight: 3, feature: "control", build: delimit("prompt") },
  { weight: 2, denseWeight: 2, feature: "abort", build: abort },
  {
    weight: 5,
    denseWeight: 3,
    feature: "exceptions",
    favoured: ({ handled }) => handled,
    build: raise,
  },
  { weight: 9, denseWeight: 9, feature: "exceptions", favoured: canThrowUnhandled, build: handle },
  {
    weight: 0.7,
    feature: "exceptions",
    build: (builder, goal, scope, size) =>
      declareException(builder, scope, (inner) => builder.term(goal, inner, size - 1)),
  },
];
