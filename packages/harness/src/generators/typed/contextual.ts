// The rules for tags, winds and bindings. A tag has its own answer type, as in Gunter, Rémy and
// Riecke, "A Generalization of Exceptions and Control in ML-like Languages".
import { type ContextualKind, core, type Feature, operators, type Term } from "@concord/core";
import { contextualTypes, fitsDiscipline } from "../signatures.ts";
import { sameType, type TermType, termTypes } from "../type.ts";
import type { Builder, Production } from "./builder.ts";
import { chooseType } from "./choose-type.ts";
import { afterCapture, composable } from "./control.ts";
import { bind, eliminate, use } from "./eliminate.ts";
import { declareLabel, type Sort, tagsIn, thunk } from "./labels.ts";
import { binding, delimiterAt, type DelimiterKind, type Layer, layered, wind } from "./layers.ts";
import {
  defaultLabel,
  extend,
  inhabited,
  type Label,
  newBinding,
  type Scope,
  upTo,
} from "./scope.ts";

type Build = Production["build"];

const { int, bool, cont } = termTypes;

const odds = {
  plainLabel: 0.8, // A tag answers an integer, or a key holds one.
  secondLabel: 0.5, // A program starts with two tags, or two keys, and not one.
  strayTag: 0.01, // An operator takes any tag in scope, though it may have no delimiter.
  defaultTag: 0.2, // It takes the default tag, past whatever delimiters are nearer.
  skipUndelimited: 0.8, // With no delimiter or wind around it, it has little to show.
  resumeInLayers: 0.4, // A continuation is resumed under other winds, bindings and delimiters.
  computed: 0.04, // An operator's operands are any terms of their types.
};

/** In nodes. */
const sizes = { leastLayer: 3, mostAbort: 11 };

/** The most of a delimiter's size that goes to what follows it. */
const outside = 0.3;

const labelType = (builder: Builder, scope: Scope): TermType =>
  builder.dice.chance(odds.plainLabel) ? int : chooseType(builder, scope, 0.7);

/** Declares the tags and keys that the parts of a program share. */
export function declareLabels(builder: Builder, outer: Scope, body: (inner: Scope) => Term): Term {
  const some = (feature: Feature, sort: Sort): Sort[] =>
    !builder.features.has(feature)
      ? []
      : builder.dice.chance(odds.secondLabel)
        ? [sort, sort]
        : [sort];
  const declare = ([sort, ...others]: Sort[], scope: Scope): Term =>
    sort
      ? declareLabel(builder, sort, labelType(builder, scope), scope, (inner) =>
          declare(others, inner),
        )
      : body(scope);
  return declare([...some("tags", "tag"), ...some("bindings", "key")], outer);
}

/** The tag of a capture or an abort. */
function target(builder: Builder, scope: Scope): Label | undefined {
  const { dice, answer } = builder;
  if (!scope.delimited && dice.chance(odds.skipUndelimited)) return undefined;
  if (dice.chance(odds.strayTag)) return dice.pick(tagsIn(builder, scope));
  if (scope.prompts.length === 0 || dice.chance(odds.defaultTag)) return defaultLabel(answer);
  const { tag } = dice.pick(scope.prompts);
  return inhabited(tag.type, scope) ? tag : undefined;
}

const delimit =
  (kind: DelimiterKind): Build =>
  (builder, goal, scope, size) => {
    if (size < sizes.leastLayer) return undefined;
    const tag = builder.dice.pick(tagsIn(builder, scope));
    const [rest, room] = builder.dice.split(size, outside);
    const inside = (inner: Scope): Term => builder.term(tag.type, inner, room);
    const term = delimiterAt(builder, kind, tag, scope, inside);
    return eliminate(builder, { term, type: tag.type }, goal, scope, rest);
  };

const around =
  (layer: Layer): Build =>
  (builder, goal, scope, size) =>
    size < sizes.leastLayer
      ? undefined
      : layer(builder, goal, scope, (inner) => builder.term(goal, inner, size - 2));

const abortAt: Build = (builder, _goal, scope, size) => {
  const tag = size > sizes.mostAbort ? undefined : target(builder, scope);
  if (!tag) return undefined;
  const body = builder.term(tag.type, upTo(scope, tag.term, true), size - 1);
  return core.contextual("abortAt", [tag.term, thunk(body)]);
};

const capture =
  (kind: ContextualKind): Build =>
  (builder, goal, outer, size) => {
    const { dice } = builder;
    const tag = target(builder, outer);
    if (!tag) return undefined;
    const { discards, feature } = operators[kind];
    const scope = discards ? upTo(outer, tag.term, feature === "shift0") : outer;
    const result = discards ? tag.type : goal;
    const k =
      kind === "callccAt"
        ? newBinding(dice, scope, cont(goal))
        : composable(builder, goal, tag.type, scope);
    const receive = (inner: Scope): Term =>
      afterCapture(builder, k, result, inner, size - 1, tag.type);
    const body = dice.chance(odds.resumeInLayers)
      ? layered(builder, result, extend(scope, { ...k, pinned: true }), receive)
      : receive(scope);
    return core.contextual(kind, [tag.term, core.lambda(k.name, body)]);
  };

const hasPrompt: Build = (builder, goal, scope, size) => {
  const term = core.contextual("hasPrompt", [builder.dice.pick(tagsIn(builder, scope)).term]);
  return eliminate(builder, { term, type: bool }, goal, scope, size - 1);
};

/** It may turn out as a `throw`. */
const throwWith: Build = (builder, goal, scope, size) => {
  const k = builder.dice.weighted(scope.bindings, ({ type }) => Number(type.kind === "cont"));
  return k && size <= sizes.mostAbort ? use(builder, k, goal, scope, size) : undefined;
};

const bindingOf: Build = (builder, goal, scope, size) => {
  const key = builder.dice.weighted(scope.keys, ({ type }) => Number(inhabited(type, scope)));
  if (!key) return undefined;
  const term = core.contextual("bindingOf", [key.term, builder.term(key.type, scope, 1)]);
  return eliminate(builder, { term, type: key.type }, goal, scope, size - 1);
};

/** The typing rule and no more, so that effects and jumps come among the operands. */
function computed(
  kind: ContextualKind,
  ...[builder, goal, scope, size]: Parameters<Build>
): Term | undefined {
  const tag = target(builder, scope) ?? defaultLabel(builder.answer);
  const { parameters, result } = contextualTypes[kind](tag.type, goal, int, int);
  if (!parameters.every((type) => inhabited(type, scope))) return undefined;
  const share = Math.ceil(size / (parameters.length + 1));
  // Any other tag would seldom have a delimiter.
  const tagOperand = (): Term =>
    builder.features.has("tags")
      ? bind(builder, "_", builder.term(int, scope, share), tag.term)
      : tag.term;
  const operands = parameters.map((type) =>
    type.kind === "tag" ? tagOperand() : builder.term(type, scope, share),
  );
  const term = core.contextual(kind, operands);
  return sameType(result, goal)
    ? term
    : eliminate(builder, { term, type: result }, goal, scope, share);
}

/** Weights in a dense term. Any other has half of each. */
const rules: Readonly<Record<ContextualKind, readonly [weight: number, build: Build]>> = {
  promptAt: [6, delimit("promptAt")],
  prompt0At: [12, delimit("prompt0At")],
  handleAt: [6, delimit("handleAt")],
  hasPrompt: [1.5, hasPrompt],
  abortAt: [6, abortAt],
  composableAt: [4, capture("composableAt")],
  controlAt: [4, capture("controlAt")],
  shiftAt: [4, capture("shiftAt")],
  control0At: [7, capture("control0At")],
  shift0At: [7, capture("shift0At")],
  callccAt: [3, capture("callccAt")],
  throwWith: [6, throwWith],
  dynamicWind: [14, around(wind)],
  withBinding: [10, around(binding)],
  bindingOf: [5, bindingOf],
};

function production(kind: ContextualKind): Production {
  const [weight, usual] = rules[kind];
  const { feature, captures, discards } = operators[kind];
  const build: Build = (builder, ...site) => {
    if (!fitsDiscipline(kind, builder.continuations)) return undefined;
    return builder.dice.chance(odds.computed)
      ? computed(kind, builder, ...site)
      : usual(builder, ...site);
  };
  return { weight: weight / 2, denseWeight: weight, feature, jumps: captures ?? discards, build };
}

export const contextualRules = (Object.keys(rules) as ContextualKind[]).map(production);
