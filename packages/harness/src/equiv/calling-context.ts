// A context that calls the hole with all its operands. The hole may delimit a tag that it is given,
// bind a key, or throw to a continuation, so the other operands are built as if it did.
import { core, type Term } from "@concord/core";
import type { TermType } from "../generators/type.ts";
import type { Builder } from "../generators/typed/builder.ts";
import { eliminate, type Subject } from "../generators/typed/eliminate.ts";
import { declareLabel } from "../generators/typed/labels.ts";
import { layered } from "../generators/typed/layers.ts";
import {
  delimitedBy,
  extend,
  inhabited,
  type Label,
  newBinding,
  type Scope,
} from "../generators/typed/scope.ts";

/** In nodes: each operand, and the use of the result. */
const partSize = 5;

/** How often an operand that is a function starts by jumping. */
const jumpOdds = 0.5;

const parametersOf = ({ kind, parts }: TermType): TermType[] =>
  kind === "arrow" ? [parts[0]!, ...parametersOf(parts[1]!)] : [];

function operand(builder: Builder, type: TermType, scope: Scope): Term {
  if (type.kind !== "arrow" || !builder.dice.chance(jumpOdds))
    return builder.term(type, scope, partSize);
  const parameter = newBinding(builder.dice, scope, type.parts[0]!);
  const inner = extend(scope, parameter);
  if (!inhabited(type.parts[1]!, inner)) return builder.term(type, scope, partSize);
  return core.lambda(parameter.name, builder.jump(type.parts[1]!, inner, partSize));
}

export function callingContext(
  builder: Builder,
  hole: Subject,
  goal: TermType,
  outer: Scope,
): Term {
  const { dice, features } = builder;
  const parameters = parametersOf(hole.type);

  /** `given` has the operands that had to be declared first. */
  function call(goal: TermType, scope: Scope, given: readonly (Label | undefined)[]): Term {
    const tags = given.filter((label, at) => label && parameters[at]!.kind === "tag") as Label[];
    const inside = tags.reduce((inner, tag) => delimitedBy(inner, tag, true), {
      ...scope,
      delimited: true,
    });
    let { term, type } = hole;
    for (const [at, parameter] of parameters.entries()) {
      if (!inhabited(parameter, scope)) break;
      term = core.apply(term, given[at]?.term ?? operand(builder, parameter, inside));
      type = type.parts[1]!;
    }
    return eliminate(builder, { term, type }, goal, scope, partSize);
  }

  function prepare(goal: TermType, scope: Scope, given: readonly (Label | undefined)[]): Term {
    const parameter = parameters[given.length];
    if (!parameter) return layered(builder, goal, scope, (inner) => call(goal, inner, given));
    const {
      kind,
      parts: [part],
    } = parameter;
    if (kind === "tag" || kind === "key") {
      return declareLabel(builder, kind, part!, scope, (inner) =>
        prepare(goal, inner, [...given, inner[`${kind}s`].at(-1)]),
      );
    }
    const others = [...given, undefined];
    if (kind !== "cont" || !features.has("callcc") || !inhabited(part!, scope))
      return prepare(goal, scope, others);
    const k = { ...newBinding(dice, scope, parameter), pinned: true };
    const term = core.letcc(k.name, prepare(part!, extend(scope, k), others));
    return eliminate(builder, { term, type: part! }, goal, scope, partSize);
  }
  return prepare(goal, outer, []);
}
