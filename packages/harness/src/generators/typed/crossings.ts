// Arrangements of several operators, which the rules for each would seldom make by chance.
import { core, type Feature, type Term } from "@concord/core";
import { termTypes } from "../type.ts";
import type { Production } from "./builder.ts";
import { pickAllowed } from "./choose-type.ts";
import { withHandler } from "./control.ts";
import { bind, eliminate, throwTo, use } from "./eliminate.ts";
import { packet } from "./introduce.ts";
import { tagsIn, thunk } from "./labels.ts";
import { delimiterAt, delimiters, layered } from "./layers.ts";
import { defaultLabel, extend, newBinding, type Scope } from "./scope.ts";

type Build = Production["build"];

const { int, arrow, cont } = termTypes;

const odds = {
  reenterTwice: 0.35, // What a throw brings back is a function that throws again.
  workBetween: 0.4, // Two delimiters of a tower are not directly nested.
  resumeLast: 0.6, // The first capture in a tower does nothing but resume.
};

/** In nodes. */
const sizes = { leastLayer: 3, layers: 3, leastReentry: 6, leastTower: 5 };

/** A jump of any kind, through a few layers. */
const crossing: Build = (builder, goal, scope, size) =>
  size < sizes.leastLayer
    ? undefined
    : layered(builder, goal, scope, (inner) => builder.jump(goal, inner, size - sizes.layers));

/** A handler, a few layers, and a `raise` in them. */
const raiseAcross: Build = (builder, goal, scope, size) => {
  if (size < sizes.leastLayer || !builder.features.has("exceptions")) return undefined;
  const raise = (inner: Scope): Term => core.unary("raise", packet(builder, inner, 1));
  const body = layered(builder, goal, { ...scope, handled: true }, raise);
  return withHandler(builder, body, goal, scope, size - sizes.layers);
};

/**
 * `let val f = A[callcc (fn k => fn x => throw k (fn y => M))] in B[f N] end`. It jumps sideways, out
 * of the layers `B` and into `A`, and these two share whatever lies around them.
 */
const reentry: Build = (builder, goal, outer, size) => {
  const { dice, features } = builder;
  const canCapture = features.has("callcc") || features.has("tags");
  if (size < sizes.leastReentry || !canCapture || builder.continuations !== "cont")
    return undefined;
  const type = arrow(int, int);
  const captured = (scope: Scope): Term => {
    const k = { ...newBinding(dice, scope, cont(type)), appeal: 0 };
    const thrower = (times: number, inner: Scope): Term => {
      if (times === 0) return builder.term(type, inner, sizes.layers);
      const x = newBinding(dice, inner, int);
      const next = thrower(times - 1, extend(inner, x));
      return core.lambda(x.name, throwTo(builder, core.variable(k.name), next));
    };
    const body = thrower(
      dice.chance(odds.reenterTwice) ? 2 : 1,
      extend(scope, { ...k, pinned: true }),
    );
    const tagged = features.has("tags") && (!features.has("callcc") || dice.chance(0.5));
    if (!tagged) return core.letcc(k.name, body);
    const { tag = defaultLabel(builder.answer) } = outer.prompts.at(-1) ?? {};
    return core.contextual("callccAt", [tag.term, core.lambda(k.name, body)]);
  };
  const build = (scope: Scope): Term => {
    const f = { ...newBinding(dice, scope, type), pinned: true };
    const call = (inner: Scope): Term => use(builder, f, goal, inner, size - sizes.leastReentry);
    const bound = layered(builder, type, scope, captured);
    return bind(builder, f.name, bound, layered(builder, goal, extend(scope, f), call));
  };
  return dice.chance(0.5) ? layered(builder, goal, outer, build) : build(outer);
};

/**
 * Delimiters with one tag and of any kinds, around a capture that resumes and then a run of aborts,
 * each in the body of the last. The result shows how many delimiters there were by then.
 */
const tower: Build = (builder, goal, outer, size) => {
  const { dice } = builder;
  const tags = tagsIn(builder, outer).filter(({ type }) => type.kind === "int");
  if (size < sizes.leastTower || tags.length === 0) return undefined;
  const tag = dice.pick(tags);
  const minus = (term: Term, scope: Scope): Term =>
    core.primitive("subtract", [term, builder.term(int, scope, 0)]);
  const capture = (receiver: Term): Term =>
    core.contextual(pickAllowed(builder, captures)!.kind, [tag.term, receiver]);
  const aborts = (count: number, scope: Scope): Term =>
    count === 0 ? builder.term(int, scope, 0) : capture(thunk(aborts(count - 1, scope)));
  const storey = (height: number, scope: Scope, total: number): Term => {
    if (height === 0) {
      const resumes = core.lambda(
        "c",
        core.apply(core.variable("c"), core.constant(dice.below(10))),
      );
      const first = dice.chance(odds.resumeLast)
        ? capture(resumes)
        : builder.jump(int, scope, sizes.layers);
      return core.primitive("subtract", [first, aborts(1 + dice.below(total), scope)]);
    }
    const { kind } = pickAllowed(builder, delimiters)!;
    const term = delimiterAt(builder, kind, tag, scope, (inner) =>
      storey(height - 1, inner, total),
    );
    return height === total || dice.chance(odds.workBetween) ? minus(term, scope) : term;
  };
  const height = dice.pick([2, 2, 3]);
  return eliminate(
    builder,
    { term: storey(height, outer, height), type: int },
    goal,
    outer,
    size - sizes.leastTower,
  );
};

const captures = [
  { weight: 3, feature: "shift0", kind: "shift0At" },
  { weight: 2, feature: "shift0", kind: "control0At" },
  { weight: 2, feature: "tags", kind: "shiftAt" },
  { weight: 1, feature: "tags", kind: "controlAt" },
] as const;

const rule = (feature: Feature, denseWeight: number, build: Build): Production => ({
  weight: denseWeight / 2,
  denseWeight,
  feature,
  build,
});

/** Each feature that a term has adds to the weights. */
export const crossingRules: readonly Production[] = [
  ...[rule("wind", 14, crossing), rule("wind", 3, raiseAcross), rule("wind", 5, reentry)],
  ...(["tags", "shift0", "bindings"] as const).flatMap((feature) => [
    rule(feature, 7, crossing),
    rule(feature, 0.5, raiseAcross),
    rule(feature, 1, reentry),
  ]),
  rule("shift0", 8, tower),
];
