// The introduction rules: literals, functions and data.
import { Char, consTag, core, noneTag, someTag, type Tag, type Term } from "@concord/core";
import { type TermType, termTypes } from "../type.ts";
import type { Builder } from "./builder.ts";
import { someLabel } from "./labels.ts";
import {
  constructible,
  exitType,
  extend,
  hasExactly,
  inhabited,
  newBinding,
  type Scope,
} from "./scope.ts";

/** Each is at the edge of some representation of integers. */
const bignums = [2 ** 30, 2 ** 31, 2 ** 53 - 1, 2n ** 53n, 2n ** 62n, 2n ** 64n];
const strings = ["", "a", "bc", "x y", '"', "\\", "\n", "${x}", "*)", "~a"];

export function literal({ dice, features }: Builder, { kind }: TermType): Term {
  if (kind === "bool") return core.constant(dice.chance(0.5));
  if (kind === "string") return core.constant(dice.pick(strings));
  if (kind === "char") return core.constant(Char.of(dice.pick([10, 34, 48, 65, 97])));
  if (features.has("bignums") && dice.chance(0.25)) {
    const magnitude = dice.pick(bignums);
    return core.constant(dice.chance(0.5) ? magnitude : -magnitude);
  }
  return core.constant(dice.chance(0.05) ? -1 - dice.below(9) : dice.below(10));
}

/** Builds a part of a term, at a type that is inhabited. */
type Part = (type: TermType, size: number) => Term;

/** A term whose outermost form makes a value of this type, if there is one. */
export function introduce(
  builder: Builder,
  type: TermType,
  scope: Scope,
  size: number,
  part: Part = (partType, partSize) => builder.term(partType, scope, partSize),
): Term | undefined {
  if (!constructible(type, scope)) return undefined;
  const { dice } = builder;
  const first = type.parts[0]!;
  switch (type.kind) {
    case "arrow": {
      const parameter = newBinding(dice, scope, first);
      const body = builder.term(type.parts[1]!, extend(scope, parameter), size - 1);
      return core.lambda(parameter.name, body);
    }
    case "record": {
      const share = Math.floor((size - 1) / type.parts.length);
      const fields = type.parts.map((field) => part(field, share));
      return core.construct(type.identity as Tag, fields);
    }
    case "option":
      if (!inhabited(first, scope) || dice.chance(0.15)) return core.construct(noneTag, []);
      return core.construct(someTag, [part(first, size - 1)]);
    case "list": {
      if (!inhabited(first, scope) || dice.chance(0.15)) return core.list([]);
      const [head, tail] = dice.split(size - 1);
      if (dice.chance(0.5)) return core.construct(consTag, [part(first, head), part(type, tail)]);
      return core.list([part(first, head), ...(size > 3 ? [part(first, tail)] : [])]);
    }
    case "ref":
      return core.effect("ref", [part(first, size - 1)]);
    case "tag":
    case "key":
      return someLabel(builder, type.kind, first, scope);
    case "exn":
      return packet(builder, scope, size);
    case "void": {
      const exit = scope.bindings.findLast((binding) => hasExactly(binding, exitType))!;
      return core.apply(exit.call ?? core.variable(exit.name), part(termTypes.int, size - 1));
    }
    default:
      return literal(builder, type);
  }
}

export function packet(builder: Builder, scope: Scope, size: number): Term {
  const usable = scope.exceptions.filter(({ payload }) => !payload || inhabited(payload, scope));
  if (usable.length === 0) {
    return core.letIn([core.val("Local", core.newException("Local"))], core.exception("Local"));
  }
  const { name, payload } = builder.dice.pick(usable);
  return core.exception(name, payload && builder.term(payload, scope, size - 1));
}

/** Whether `syntacticValue` can make this type. A ref, for one, is always the result of a step. */
export const hasValues = (type: TermType, scope: Scope): boolean =>
  valuesInScope(type, scope).length > 0 || constructsValues(type, scope);

const valuesInScope = (type: TermType, scope: Scope): Scope["bindings"] =>
  scope.bindings.filter((binding) => !binding.call && hasExactly(binding, type));

function constructsValues(type: TermType, scope: Scope): boolean {
  if (["ref", "tag", "key", "exn", "void"].includes(type.kind) || !constructible(type, scope))
    return false;
  return type.kind !== "record" || type.parts.every((part) => hasValues(part, scope));
}

/** A term that the value restriction generalises. Its type must satisfy `hasValues`. */
export function syntacticValue(builder: Builder, type: TermType, scope: Scope, size: number): Term {
  const named = valuesInScope(type, scope);
  if (named.length > 0 && (builder.dice.chance(0.3) || !constructsValues(type, scope))) {
    return core.variable(builder.dice.pick(named).name);
  }
  if ((type.kind === "list" || type.kind === "option") && !hasValues(type.parts[0]!, scope)) {
    return type.kind === "list" ? core.list([]) : core.construct(noneTag, []);
  }
  return introduce(builder, type, scope, size, (partType, partSize) =>
    syntacticValue(builder, partType, scope, partSize),
  )!;
}
