// Evaluation contexts, built from the hole outwards, one frame at a time.
import { core, factsOf, mapSubterms, nodesOf, subterms, type Term } from "@concord/core";
import { isSyntacticValue } from "../has-type.ts";
import { sameType, type TermType, termTypes } from "../type.ts";
import type { Builder } from "./builder.ts";
import { chooseType } from "./choose-type.ts";
import { withHandler } from "./control.ts";
import { bind, scopeOf, type Subject } from "./eliminate.ts";
import { hasValues, syntacticValue } from "./introduce.ts";
import { inhabited, newBinding, type Scope } from "./scope.ts";

/** A context is a term in which this variable stands for the hole. */
export const holeName = "HOLE";

/** Fills the hole. The context's binders capture the term's free variables. */
export const plug = (context: Term, term: Term): Term =>
  context.kind === "variable" && context.name === holeName
    ? term
    : mapSubterms(context, (subterm) => plug(subterm, term));

const holesIn = (term: Term): number =>
  [...nodesOf(term)].filter((node) => node.kind === "variable" && node.name === holeName).length;

/** Whether there is one hole, and it is the next thing to be evaluated. */
export function isEvaluationContext(term: Term): boolean {
  if (holesIn(term) !== 1) return false;
  const { evaluates } = factsOf(term);
  if (evaluates === "none") return term.kind === "variable";
  const parts = subterms(term);
  const index = parts.findIndex((part) => holesIn(part) > 0);
  if (index > 0 && !(evaluates === "all" && parts.slice(0, index).every(isSyntacticValue)))
    return false;
  return isEvaluationContext(parts[index]!);
}

function letFrame(
  builder: Builder,
  inner: Subject,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const binding = newBinding(builder.dice, scope, inner.type);
  return bind(builder, binding.name, inner.term, scopeOf(builder, binding, goal, scope, size));
}

function frame(
  builder: Builder,
  inner: Subject,
  scope: Scope,
  size: number,
  delimiters: boolean,
): Subject {
  const { dice, features, answer, pure } = builder;
  const { term, type } = inner;
  const result = chooseType(builder, scope, 0.2);
  const any = (wanted: TermType): Term => builder.term(wanted, scope, size);
  const value = (wanted: TermType): Term => syntacticValue(builder, wanted, scope, size);
  const operator = termTypes.arrow(type, result);
  const arithmetic = dice.pick(["add", "subtract", "multiply"] as const);

  const frames: (() => Subject)[] = [];
  const offer = (applies: boolean, type: TermType, build: () => Term): unknown =>
    applies && frames.push(() => ({ term: build(), type }));
  offer(true, result, () => letFrame(builder, inner, result, scope, size));
  offer(hasValues(operator, scope), result, () => core.apply(value(operator), term));
  offer(type.kind === "arrow" && inhabited(type.parts[0]!, scope), type.parts[1]!, () =>
    core.apply(term, any(type.parts[0]!)),
  );
  offer(!pure && type.kind === "int", type, () => core.primitive(arithmetic, [term, any(type)]));
  offer(!pure && type.kind === "int", type, () => core.primitive(arithmetic, [value(type), term]));
  offer(!pure && type.kind === "bool", result, () =>
    core.ifThenElse(term, any(result), any(result)),
  );
  offer(features.has("data"), termTypes.tuple(type, result), () => core.tuple([term, any(result)]));
  offer(features.has("exceptions") && inhabited(type, scope), type, () =>
    withHandler(builder, term, type, scope, size),
  );
  const delimits = delimiters && sameType(type, answer);
  offer(delimits && features.has("shift"), type, () => core.unary("reset", term));
  offer(delimits && features.has("control"), type, () => core.unary("prompt", term));
  return dice.pick(frames)();
}

export function evaluationContext(
  builder: Builder,
  { hole, delimiters = false }: { readonly hole: TermType; readonly delimiters?: boolean },
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const depth = builder.dice.below(4);
  const share = Math.ceil(size / (depth + 1));
  let context: Subject = { term: core.variable(holeName), type: hole };
  for (let i = 0; i < depth; i++) context = frame(builder, context, scope, share, delimiters);
  if (sameType(context.type, goal)) return context.term;
  return letFrame(builder, context, goal, scope, share);
}
