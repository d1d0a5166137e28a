// The frames that a jump has to cross: winds, bindings, delimiters and handlers. Each goes around a
// term without changing its type, so they stack in any order.
import { core, type Feature, type Term } from "@concord/core";
import { sameType, type TermType, termTypes } from "../type.ts";
import type { Builder } from "./builder.ts";
import { pickAllowed } from "./choose-type.ts";
import { withHandler } from "./control.ts";
import { bind, scopeOf } from "./eliminate.ts";
import { declareLabel, lookUp, tagsIn, thunk } from "./labels.ts";
import { delimitedBy, inhabited, type Label, newBinding, type Scope } from "./scope.ts";

const { int, unit, arrow } = termTypes;

const odds = {
  showsContext: 0.4, // A wind's thunk prints a binding, or whether it has some delimiter.
  acts: 0.16, // It goes on to do something else.
  actsUnseen: 0.5, // The same, where it cannot print.
  jumps: 0.7, // That is a capture or a jump.
  actsOnce: 0.6, // Only one of its runs does so, which may be a re-entry.
  jumpsAgain: 0.2, // The work that waits for a term is a capture or a jump.
  ownTag: 0.25, // A delimiter has a tag that nothing outside it knows.
};

/** In nodes. These parts are small, and are not taken from the size of the term inside. */
const sizes = { action: 4, abortHandler: 4, handler: 2, boundValue: 1 };

/** How many layers go around a jump, or around a resumption. */
const depths = [1, 1, 2, 2, 3, 4];

export type Inside = (scope: Scope) => Term;
export type Layer = (builder: Builder, type: TermType, scope: Scope, inside: Inside) => Term;

/** An unpaid part has only leaves as its own unpaid parts, or a term would grow for ever. */
const aside = (scope: Scope, size: number): [Scope, number] => [
  { ...scope, unpaid: true },
  scope.unpaid ? 0 : size,
];

const print = (text: Term): Term => core.effect("print", [text]);

/** Prints what only the context can tell. */
function showContext(builder: Builder, scope: Scope): Term[] {
  const { dice, features } = builder;
  const bound = lookUp(builder, int, scope);
  if (bound && dice.chance(0.7)) return [print(core.primitive("intToString", [bound]))];
  if (!features.has("tags") || scope.tags.length === 0) return [];
  const test = core.contextual("hasPrompt", [dice.pick(scope.tags).term]);
  return [print(core.ifThenElse(test, core.constant("+"), core.constant("-")))];
}

/** A `before` or an `after`. */
function windThunk(builder: Builder, letter: string, scope: Scope): Term {
  const { dice, features } = builder;
  const prints = features.has("print");
  const steps = prints ? [print(core.constant(letter))] : [];
  if (prints && dice.chance(odds.showsContext)) steps.push(...showContext(builder, scope));
  if (scope.unpaid || !dice.chance(prints ? odds.acts : odds.actsUnseen)) {
    return thunk(core.sequence(steps.slice(0, -1), steps.at(-1) ?? core.constant(0)));
  }
  const action = builder[dice.chance(odds.jumps) ? "jump" : "term"](
    int,
    ...aside(scope, sizes.action),
  );
  if (!features.has("refs") || !dice.chance(odds.actsOnce)) {
    return thunk(core.sequence(steps, action));
  }
  const runs = core.variable("runs");
  const count = core.effect("deref", [runs]);
  steps.push(core.effect("assign", [runs, core.primitive("add", [count, core.constant(1)])]));
  const due = core.primitive("equal", [count, core.constant(1 + dice.below(2))]);
  const counted = thunk(core.sequence(steps, core.ifThenElse(due, action, core.constant(0))));
  return bind(builder, "runs", core.effect("ref", [core.constant(0)]), counted);
}

/** Each has its own letter, which is a capital on the way in. */
export const wind: Layer = (builder, _type, scope, inside) => {
  const letter = String.fromCharCode(65 + (builder.serial() % 26));
  return core.contextual("dynamicWind", [
    windThunk(builder, letter, scope),
    thunk(inside({ ...scope, delimited: true })),
    windThunk(builder, letter.toLowerCase(), scope),
  ]);
};

export const binding: Layer = (builder, type, scope, inside) => {
  const keys = scope.keys.filter((key) => inhabited(key.type, scope));
  if (keys.length === 0) {
    return declareLabel(builder, "key", int, scope, (inner) =>
      binding(builder, type, inner, inside),
    );
  }
  const key = builder.dice.pick(keys);
  const value = builder.term(key.type, ...aside(scope, sizes.boundValue));
  return core.contextual("withBinding", [key.term, value, thunk(inside(scope))]);
};

export type DelimiterKind = "promptAt" | "prompt0At" | "handleAt";

export function delimiterAt(
  builder: Builder,
  kind: DelimiterKind,
  tag: Label,
  scope: Scope,
  inside: Inside,
): Term {
  const operands = [tag.term, thunk(inside(delimitedBy(scope, tag, kind === "promptAt")))];
  if (kind !== "handleAt") return core.contextual(kind, operands);
  const aborted = newBinding(builder.dice, scope, arrow(unit, tag.type));
  const handler = scopeOf(builder, aborted, tag.type, ...aside(scope, sizes.abortHandler));
  return core.contextual(kind, [...operands, core.lambda(aborted.name, handler)]);
}

const delimiter =
  (kind: DelimiterKind): Layer =>
  (builder, type, scope, inside) => {
    const { dice, features } = builder;
    const fitting = tagsIn(builder, scope).filter((tag) => sameType(tag.type, type));
    if (features.has("tags") && (fitting.length === 0 || dice.chance(odds.ownTag))) {
      return declareLabel(builder, "tag", type, scope, (inner) =>
        delimiterAt(builder, kind, inner.tags.at(-1)!, inner, inside),
      );
    }
    if (fitting.length === 0) return inside(scope);
    return delimiterAt(builder, kind, dice.pick(fitting), scope, inside);
  };

const handler: Layer = (builder, type, scope, inside) =>
  withHandler(builder, inside({ ...scope, handled: true }), type, ...aside(scope, sizes.handler));

/** Work that is left to do, and that shows if it is dropped or done twice. It may jump again. */
const pending: Layer = (builder, type, scope, inside) => {
  if (type.kind !== "int") return inside(scope);
  const first = inside(scope);
  const jumps = !scope.unpaid && builder.dice.chance(odds.jumpsAgain);
  const second = builder[jumps ? "jump" : "term"](int, ...aside(scope, jumps ? sizes.action : 1));
  return core.primitive("subtract", [first, second]);
};

export const delimiters = [
  { weight: 2, feature: "tags", kind: "promptAt" },
  { weight: 4, feature: "shift0", kind: "prompt0At" },
  { weight: 2, feature: "tags", kind: "handleAt" },
] as const;

const layers: readonly { weight: number; feature?: Feature; wrap: Layer }[] = [
  { weight: 10, feature: "wind", wrap: wind },
  { weight: 5, feature: "bindings", wrap: binding },
  ...delimiters.map((each) => ({ ...each, wrap: delimiter(each.kind) })),
  { weight: 2, feature: "exceptions", wrap: handler },
  { weight: 6, wrap: pending },
];

/** A few layers of any kinds. */
export const layered: Layer = (builder, type, outer, inside) => {
  const around = (depth: number, scope: Scope): Term =>
    depth === 0
      ? inside(scope)
      : pickAllowed(builder, layers)!.wrap(builder, type, scope, (inner) =>
          around(depth - 1, inner),
        );
  return around(builder.dice.pick(depths), outer);
};
