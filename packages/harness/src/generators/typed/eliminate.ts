// The elimination rules, read forwards: start from something in scope, take it apart, and carry on
// until the goal is reached. This is what makes a term use what it binds.
import {
  type Arm,
  consTag,
  core,
  nilTag,
  noneTag,
  someTag,
  type Tag,
  type Term,
} from "@concord/core";
import { sameType, substituteType, type TermType, termTypes } from "../type.ts";
import type { Builder } from "./builder.ts";
import { chooseType } from "./choose-type.ts";
import { declareLabel, thunk } from "./labels.ts";
import { type Binding, extend, inhabited, newBinding, type Scope } from "./scope.ts";

const { int, bool, unit } = termTypes;

/** A term that is already built, with its type. */
export interface Subject {
  readonly term: Term;
  readonly type: TermType;
}

/** A term of type `goal` that starts by using `binding`. */
export function use(
  builder: Builder,
  binding: Binding,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const { dice } = builder;
  let { type } = binding;
  for (const variable of binding.quantified ?? []) {
    const instance = dice.chance(0.4) ? goal : dice.chance(0.4) ? bool : undefined;
    type = substituteType(type, variable, instance ?? chooseType(builder, scope, 0.2));
  }
  if (!binding.quantified) binding.appeal *= 0.7;
  const term = binding.call ?? core.variable(binding.name);
  if (binding.budget === undefined) return eliminate(builder, { term, type }, goal, scope, size);

  const contents = { term: core.effect("deref", [term]), type: type.parts[0]! };
  if (dice.chance(0.15)) return assign(builder, { term, type }, goal, scope, size);
  const [spent, rest] = dice.split(size - 1, 0.3);
  const reading = eliminate(builder, contents, goal, scope, rest);
  return whileBudgetLasts(binding.budget, reading, builder.term(goal, scope, spent));
}

/** `if 0 < !budget then (budget := !budget - 1; body) else otherwise` */
function whileBudgetLasts(budget: string, body: Term, otherwise: Term): Term {
  const left = core.effect("deref", [core.variable(budget)]);
  const less = core.primitive("subtract", [left, core.constant(1)]);
  const spend = core.effect("assign", [core.variable(budget), less]);
  const test = core.primitive("less", [core.constant(0), left]);
  return core.ifThenElse(test, core.sequence([spend], body), otherwise);
}

/** The scope of a new binding, which more often than not starts by using it. */
export function scopeOf(
  builder: Builder,
  binding: Binding,
  goal: TermType,
  outer: Scope,
  size: number,
): Term {
  const scope = extend(outer, binding);
  const eager = size > 0 && builder.dice.chance(binding.type.parts.length > 0 ? 0.65 : 0.3);
  return eager ? use(builder, binding, goal, scope, size) : builder.term(goal, scope, size);
}

/** `let val name = bound in body end`, as far as the fragment allows. */
export function bind(builder: Builder, name: string, bound: Term, body: Term): Term {
  if (builder.pure) return core.apply(core.lambda(name, body), bound);
  if (body.kind !== "let") return core.letIn([core.val(name, bound)], body);
  return core.letIn([core.val(name, bound), ...body.declarations], body.body);
}

/** A term of type `goal` that evaluates the subject first, or nearly so. */
export function eliminate(
  builder: Builder,
  subject: Subject,
  goal: TermType,
  scope: Scope,
  size: number,
): Term {
  const { dice } = builder;
  if (sameType(subject.type, goal) && (size < 3 || dice.chance(0.15))) return subject.term;
  const taken = dice.chance(0.9) ? takeApart(builder, subject, goal, scope, size) : undefined;
  if (taken) return taken;
  const binding = newBinding(dice, scope, subject.type);
  const body = builder.term(goal, extend(scope, binding), size - 1);
  return bind(builder, binding.name, subject.term, body);
}

function takeApart(
  builder: Builder,
  subject: Subject,
  goal: TermType,
  scope: Scope,
  size: number,
): Term | undefined {
  const { dice, features } = builder;
  const { term, type } = subject;
  const first = type.parts[0]!;
  const [small, large] = dice.split(size - 1, 0.5);
  const next = (term: Term, type: TermType, size = large): Term =>
    eliminate(builder, { term, type }, goal, scope, size);
  const arm = (tag: Tag, fields: readonly TermType[], size: number): Arm =>
    caseArm(builder, tag, fields, goal, scope, size);

  if (builder.pure && !["arrow", "cont", "void"].includes(type.kind)) return undefined;
  switch (type.kind) {
    case "arrow":
      if (!inhabited(first, scope)) return undefined;
      return next(core.apply(term, builder.term(first, scope, small)), type.parts[1]!);
    case "cont":
      if (!inhabited(first, scope)) return undefined;
      return throwTo(builder, term, builder.term(first, scope, large));
    case "tag":
    case "key": {
      if (!features.has(type.kind === "tag" ? "tags" : "bindings")) return undefined;
      const body = (inner: Scope): Term => builder.term(goal, inner, size - 1);
      return declareLabel(builder, type.kind, first, scope, body, term);
    }
    case "void":
      return core.unary("ignore", term);
    case "ref":
      if (dice.chance(0.5)) return assign(builder, subject, goal, scope, size);
      return next(core.effect("deref", [term]), first, size - 1);
    case "record":
      if (type.parts.length === 0)
        return afterEffect(builder, term, builder.term(goal, scope, size));
      return core.caseOf(term, [arm(type.identity as Tag, type.parts, size - 1)]);
    case "option":
    case "list": {
      const isList = type.kind === "list";
      const full = isList ? arm(consTag, [first, type], large) : arm(someTag, [first], large);
      const empty = arm(isList ? nilTag : noneTag, [], small);
      if (dice.chance(0.25)) return core.caseOf(term, [full], empty.body);
      return core.caseOf(term, dice.chance(0.5) ? [empty, full] : [full, empty]);
    }
    case "bool": {
      const [yes, no] = dice.split(size - 1);
      return core.ifThenElse(term, builder.term(goal, scope, yes), builder.term(goal, scope, no));
    }
    case "int": {
      if (goal.kind === "int") {
        const operands = [term, builder.term(int, scope, size - 1)];
        return core.primitive(dice.pick(["add", "subtract"]), operands);
      }
      if (features.has("print") && dice.chance(0.5)) {
        return next(core.effect("print", [core.primitive("intToString", [term])]), unit, size - 2);
      }
      return next(core.primitive("less", [term, core.constant(dice.below(10))]), bool, size - 2);
    }
    case "string":
      if (features.has("print")) return next(core.effect("print", [term]), unit, size - 1);
      return next(core.primitive("size", [term]), int, size - 1);
    case "char":
      return next(core.primitive("ord", [term]), int, size - 1);
    case "exn":
      return core.unary("raise", term);
    case "variable":
      return undefined;
  }
}

/** With `tags`, the operand may be left for the target's context to compute. */
export function throwTo({ dice, features }: Builder, target: Term, operand: Term): Term {
  const delays = features.has("tags") && (!features.has("callcc") || dice.chance(0.4));
  return delays
    ? core.contextual("throwWith", [target, thunk(operand)])
    : core.throwTo(target, operand);
}

function assign(builder: Builder, cell: Subject, goal: TermType, scope: Scope, size: number): Term {
  const contents = cell.type.parts[0]!;
  const [stored, rest] = builder.dice.split(size - 1, 0.5);
  if (!inhabited(contents, scope))
    return bind(builder, "_", cell.term, builder.term(goal, scope, rest));
  const first = core.effect("assign", [cell.term, builder.term(contents, scope, stored)]);
  return afterEffect(builder, first, builder.term(goal, scope, rest));
}

/** Runs a term of type `unit` and then `rest`. Now and then it checks that the value is `()`. */
export const afterEffect = (builder: Builder, effect: Term, rest: Term): Term =>
  builder.features.has("data") && builder.dice.chance(0.1)
    ? core.caseOf(effect, [{ tag: unit.identity as Tag, names: [], body: rest }])
    : bind(builder, "_", effect, rest);

function caseArm(
  builder: Builder,
  tag: Tag,
  fields: readonly TermType[],
  goal: TermType,
  scope: Scope,
  size: number,
): Arm {
  // Each is pinned while the others are named, since the names of one arm must differ.
  let named = scope;
  const bindings = fields.map((field) => {
    const binding = newBinding(builder.dice, named, field);
    named = extend(named, { ...binding, pinned: true });
    return binding;
  });
  const inner = bindings.reduce(extend, scope);
  const body =
    bindings.length === 0
      ? builder.term(goal, inner, size)
      : scopeOf(
          builder,
          bindings[tag === consTag ? 0 : builder.dice.below(fields.length)]!,
          goal,
          inner,
          size,
        );
  return { tag, names: bindings.map(({ name }) => name), body };
}
