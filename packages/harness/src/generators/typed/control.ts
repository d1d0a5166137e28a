// The rules for continuations, delimiters and exceptions.
import { consTag, core, someTag, type Term } from "@concord/core";
import { payloadTypes } from "../signatures.ts";
import { sameType, showTermType, somePart, type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType, continuationOf } from "./choose-type.ts";
import { bind, eliminate, scopeOf, use } from "./eliminate.ts";
import { introduce, packet } from "./introduce.ts";
import {
  type Binding,
  defaultLabel,
  delimitedBy,
  extend,
  freshName,
  inhabited,
  newBinding,
  type Scope,
  upTo,
} from "./scope.ts";

const { arrow } = termTypes;

/** How often a rule makes each choice, where it has that choice. */
const odds = {
  store: 0.8, // A continuation goes into a ref, to be resumed after its capture has returned.
  resumeInOperand: 0.6, // A resumption has work left after it, so its caller must be kept.
  resumeOnLeft: 0.7, // That work includes the other operand, which may capture again.
  resumeInHandler: 0.25, // A handler is part of that work.
  resumeLast: 0.15, // A resumption is a tail call, or nearly, where engines leave frames out.
  jumpAgain: 0.1, // A receiver starts with another jump, which shows what the first left behind.
  resumeTwice: 0.6, // Two results are alive at once, which shows any state that they share.
  leak: 0.6, // A capture gives a closure or data, in which its continuation may get out.
  compoundResult: 0.8, // A `letcc` has a type that can carry its continuation out.
  compoundBesideRef: 0.1, // The same, where a ref can do that instead.
  skipUndelimited: 0.6, // A capture outside any delimiter would take the whole program.
  computedReceiver: 0.08, // The operand of `shift` or `control` need not be a `fn`.
  strayAbort: 0.25, // An `abort` outside any delimiter ends the program, so it is rare.
  strayRaise: 0.3, // So is a `raise` outside any handler.
  catchAll: 0.35, // A handler takes every exception, and not just one constructor.
  ignorePacket: 0.8, // Such a handler binds no name, since an `exn` has few uses.
  usualExceptionName: 0.7, // Most exceptions are `E`, so that one often shadows another.
  noPayload: 0.4, // An exception is a constant, so that only its identity counts.
};

/** Values of `Binding.appeal`. */
const appeal = {
  stored: 1, // A continuation in a ref is better reached through the ref.
  ordinary: 4, // What any binding of a compound type starts with.
  composable: 8, // A `shift` or `control` that never resumes is only an `abort`.
  filledRef: 24, // A ref that holds a continuation should be read soon.
};

/** In nodes. */
const sizes = {
  leastHandle: 3, // Below each of these three, the form's parts would have no room.
  leastDelimiter: 4,
  leastLetccThenUse: 6,
  mostJump: 11, // A jump skips the work around it, so it never replaces a large term.
  twoResumptions: 6, // What `resumeTwice` spends on two calls of three nodes.
  smallUse: 2, // A continuation with one operand, or its store in a ref.
};

/** The most of a rule's size that goes to one part. */
const share = {
  capture: 0.6, // The rest is the work that a throw does again.
  outside: 0.4, // Of a handler, or of what follows a delimiter: the jumps are in the body.
};

/** A term of type `holder` that has `k` in it, as data or in a closure. */
function holding(builder: Builder, holder: TermType, k: Binding, scope: Scope): Term | undefined {
  const [first, second] = holder.parts as [TermType, TermType];
  if (sameType(holder, k.type)) return core.variable(k.name);
  if (holder.kind === "arrow" && inhabited(second, scope)) {
    const parameter = newBinding(builder.dice, extend(scope, { ...k, pinned: true }), first);
    const inner = extend(scope, parameter);
    return core.lambda(parameter.name, use(builder, k, second, inner, sizes.smallUse));
  }
  if (holder.kind !== "option" && holder.kind !== "list") return undefined;
  const element = holding(builder, first, k, scope);
  if (holder.kind === "option") return element && core.construct(someTag, [element]);
  return element && core.construct(consTag, [element, builder.term(holder, scope, 1)]);
}

/** Builds the scope of the captured continuation `k`. */
type Receiver = (builder: Builder, k: Binding, goal: TermType, scope: Scope, size: number) => Term;

/** The result of one resumption is kept while another runs, as in a search for all solutions. */
const resumeTwice: Receiver = (builder, k, goal, scope, size) => {
  const [accepted, answer] = k.type.parts as [TermType, TermType];
  const resumption = (from: Scope): Term =>
    core.apply(core.variable(k.name), builder.term(accepted, from, 1));
  const kept = { name: freshName(scope, "xyz"), type: answer, appeal: appeal.ordinary };
  const rest = scopeOf(builder, kept, goal, scope, Math.max(1, size - sizes.twoResumptions));
  const second = bind(builder, "_", resumption(extend(scope, kept)), rest);
  return bind(builder, kept.name, resumption(scope), second);
};

function perhapsHandled(builder: Builder, body: Term, goal: TermType, scope: Scope): Term {
  const handles = builder.features.has("exceptions") && builder.dice.chance(odds.resumeInHandler);
  return handles ? withHandler(builder, body, goal, scope, 1) : body;
}

/** `k M`, perhaps just inside a handler. */
const resumeLast: Receiver = (builder, k, goal, scope, size) => {
  const call = core.apply(core.variable(k.name), builder.term(k.type.parts[0]!, scope, size - 2));
  return perhapsHandled(builder, call, goal, scope);
};

/** `k M - N`, or the reverse. Subtraction shows which operand got which value. */
const resumeInOperand: Receiver = (builder, k, goal, scope, size) => {
  const { dice } = builder;
  const [inside, rest] = dice.split(size - 1);
  const resumption = perhapsHandled(builder, use(builder, k, goal, scope, inside), goal, scope);
  const operands = [resumption, builder.term(goal, scope, rest)];
  if (!dice.chance(odds.resumeOnLeft)) operands.reverse();
  return perhapsHandled(builder, core.primitive("subtract", operands), goal, scope);
};

/** It often starts by storing the continuation, to be resumed later. */
export function afterCapture(
  builder: Builder,
  k: Binding,
  goal: TermType,
  outer: Scope,
  size: number,
  answer = builder.answer,
): Term {
  const { dice, dense } = builder;
  const scope = extend(outer, k);
  const cell = dice.pick(scope.bindings.filter(({ budget }) => budget)) as Binding | undefined;
  const kept = cell && dice.chance(odds.store) && holding(builder, cell.type.parts[0]!, k, scope);
  if (kept) {
    cell.appeal = appeal.filledRef;
    k.appeal = appeal.stored;
    const store = core.effect("assign", [core.variable(cell.name), kept]);
    return bind(builder, "_", store, builder.term(goal, scope, size - sizes.smallUse));
  }
  // Only a composable one is used at once: a throw would leave the rest of the scope unused.
  const composes = k.type.kind === "arrow" && sameType(k.type.parts[1]!, answer);
  const compound = goal.parts.length > 0;
  if (composes && dense && !k.quantified && sameType(goal, answer)) {
    const last = inhabited(k.type.parts[0]!, scope) && dice.chance(odds.resumeLast);
    if (last) return resumeLast(builder, k, goal, scope, size);
    if (size > 1 && dice.chance(odds.jumpAgain)) return builder.jump(goal, scope, size);
  }
  if (composes && dense && goal.kind === "int" && dice.chance(odds.resumeInOperand)) {
    return resumeInOperand(builder, k, goal, scope, size);
  }
  if (composes && dense && compound && dice.chance(odds.resumeTwice)) {
    const twice = inhabited(k.type.parts[0]!, scope) && !k.quantified;
    if (twice) return resumeTwice(builder, k, goal, scope, size);
  }
  if (composes && !k.quantified) return scopeOf(builder, k, goal, outer, size);
  const leaks = compound && dice.chance(odds.leak);
  return (leaks && introduce(builder, goal, scope, size)) || builder.term(goal, scope, size);
}

export const composable = (
  { dice }: Builder,
  from: TermType,
  to: TermType,
  scope: Scope,
): Binding => ({
  ...newBinding(dice, scope, arrow(from, to), "c"),
  appeal: appeal.composable,
});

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
  if (size < sizes.leastLetccThenUse) return undefined;
  const stored = scope.bindings.some(({ budget }) => budget);
  const type = chooseType(builder, scope, stored ? odds.compoundBesideRef : odds.compoundResult);
  const [first, rest] = builder.dice.split(size - 1, share.capture);
  const captured = letcc(builder, type, scope, first + sizes.smallUse);
  const binding = newBinding(builder.dice, scope, type);
  return bind(builder, binding.name, captured, scopeOf(builder, binding, goal, scope, rest));
};

const capture =
  (kind: "shift" | "control"): Production["build"] =>
  (builder, goal, scope, size) => {
    const { dice, answer } = builder;
    if (!scope.delimited && !builder.dense && dice.chance(odds.skipUndelimited)) return undefined;
    const k = composable(builder, goal, answer, scope);
    if (dice.chance(odds.computedReceiver)) {
      return core.unary(kind, builder.term(arrow(k.type, answer), scope, size - 1));
    }
    const body = afterCapture(builder, k, answer, upTo(scope), size - 1);
    return core.unary(kind, core.lambda(k.name, body));
  };

const delimit =
  (kind: "reset" | "prompt"): Production["build"] =>
  (builder, goal, scope, size) => {
    if (size < sizes.leastDelimiter) return undefined;
    const type = builder.answer;
    const [rest, inside] = builder.dice.split(size, share.outside);
    const inner = delimitedBy(scope, defaultLabel(type), true);
    const term = core.unary(kind, builder.term(type, inner, inside));
    return eliminate(builder, { term, type }, goal, scope, rest);
  };

const abort: Production["build"] = (builder, _goal, scope, size) => {
  const chance = scope.delimited || builder.dense ? 1 : odds.strayAbort;
  if (!builder.dice.chance(chance) || size > sizes.mostJump) return undefined;
  return core.unary("abort", builder.term(builder.answer, scope, size - 1));
};

const raise: Production["build"] = (builder, _goal, scope, size) => {
  const chance = scope.handled || builder.dense ? 1 : odds.strayRaise;
  if (!builder.dice.chance(chance) || size > sizes.mostJump) return undefined;
  return core.unary("raise", packet(builder, scope, size - 1));
};

export function withHandler(
  builder: Builder,
  body: Term,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const { dice } = builder;
  if (scope.exceptions.length === 0 || dice.chance(odds.catchAll)) {
    if (dice.chance(odds.ignorePacket)) {
      return core.handle(body, "_", builder.term(goal, scope, size));
    }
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
  if (size < sizes.leastHandle) return undefined;
  const [handler, inside] = builder.dice.split(size - 1, share.outside);
  const body = builder.term(goal, { ...scope, handled: true }, inside);
  return withHandler(builder, body, goal, scope, handler);
};

const payloads = [termTypes.int, ...payloadTypes];

export function declareException(
  builder: Builder,
  scope: Scope,
  body: (inner: Scope) => Term,
): Term {
  const { dice, features, continuations } = builder;
  const name = dice.chance(odds.usualExceptionName) ? "E" : "F";
  const drawn = dice.chance(odds.noPayload) ? undefined : dice.pick(payloads);
  const hasCont = features.has("callcc") && continuations === "cont";
  const payload =
    drawn && !hasCont && somePart(drawn, ({ kind }) => kind === "cont") ? undefined : drawn;
  const exceptions = [...scope.exceptions.filter((each) => each.name !== name), { name, payload }];
  const declared = core.newException(name, payload && showTermType(payload));
  return bind(builder, name, declared, body({ ...scope, exceptions }));
}

const localException: Production["build"] = (builder, goal, scope, size) =>
  declareException(builder, scope, (inner) => builder.term(goal, inner, size - 1));

const underHandler = ({ handled }: Scope): boolean => handled;

const awaitsContinuation = ({ bindings }: Scope): boolean =>
  bindings.some((each) => each.budget !== undefined && each.appeal <= appeal.ordinary);

const canThrowUnhandled = ({ bindings, handled }: Scope): boolean =>
  !handled && bindings.some(({ type }) => type.kind === "cont");

/**
 * Captures outweigh delimiters, so that one delimiter often holds several. Handlers outweigh `raise`,
 * and `abort` is rare, so that most programs run to their end. Dense terms favour `control`: it
 * differs from `shift` only when a resumed context captures again.
 */
export const controlRules: readonly Production[] = [
  { weight: 7, denseWeight: 5, feature: "callcc", pure: true, jumps: true, build: letcc },
  { weight: 6, feature: "callcc", pure: true, favoured: awaitsContinuation, build: letccThenUse },
  { weight: 8, denseWeight: 8, feature: "shift", jumps: true, build: capture("shift") },
  { weight: 5, denseWeight: 3, feature: "shift", build: delimit("reset") },
  { weight: 8, denseWeight: 12, feature: "control", jumps: true, build: capture("control") },
  { weight: 5, denseWeight: 3, feature: "control", build: delimit("prompt") },
  { weight: 2, denseWeight: 2, feature: "abort", jumps: true, build: abort },
  {
    weight: 5,
    denseWeight: 3,
    feature: "exceptions",
    favoured: underHandler,
    jumps: true,
    build: raise,
  },
  { weight: 9, denseWeight: 9, feature: "exceptions", favoured: canThrowUnhandled, build: handle },
  { weight: 0.7, feature: "exceptions", build: localException },
];
