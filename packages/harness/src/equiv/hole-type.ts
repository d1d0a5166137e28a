// The type of the hole: a common instance of the two terms' principal types.
import { compareLabels, illTyped, recordTag, resolved, Unifier, Unknown } from "@concord/core";
import { parseSmlType, type sml } from "@concord/ml";
import { isLeft } from "fp-ts/lib/Either.js";
import type { Dice } from "../generators/dice.ts";
import { type TermType, termTypes } from "../generators/type.ts";

const { int, bool, string, char, exn, unit, list, option, ref, cont, arrow, tuple } = termTypes;
const { tag, key } = termTypes;

const bases = new Map(Object.entries({ int, bool, string, char, exn, unit, void: termTypes.void }));
const constructors = new Map(Object.entries({ list, option, ref, cont, tag, key }));

/** What a type variable may stand for. */
const instances = [int, int, int, int, bool, unit, arrow(int, int), arrow(unit, int)];

function typeOf(text: string): TermType {
  const variables = new Map<string, TermType>();
  function read(type: sml.Type): TermType {
    switch (type.kind) {
      case "variable":
        if (!variables.has(type.name)) variables.set(type.name, new Unknown(0));
        return variables.get(type.name)!;
      case "arrow":
        return arrow(read(type.from), read(type.to));
      case "tuple":
        return tuple(...type.elements.map(read));
      case "record": {
        const fields = type.fields.toSorted((a, b) => compareLabels(a.label, b.label));
        return termTypes.record(
          recordTag(fields.map(({ label }) => label)),
          fields.map(({ content }) => read(content)),
        );
      }
      case "constructor": {
        const [{ name }, [operand]] = [type.name, type.operands.map(read)];
        // A context cannot name a type that a term declares, so it can only pass such values on.
        return (
          (operand ? constructors.get(name)?.(operand) : bases.get(name)) ??
          termTypes.variable(name)
        );
      }
    }
  }
  // A type that could not be generalised prints as `?.X1`. Here it may still be anything.
  const parsed = parseSmlType(text.replaceAll("?.", "'"));
  if (isLeft(parsed)) throw illTyped;
  return read(parsed.right);
}

/** Draws instances of the most general type that both texts name, if they have one. */
export function commonInstances(a: string, b: string): ((dice: Dice) => TermType) | undefined {
  try {
    const general = typeOf(a);
    new Unifier<TermType>().unify(general, typeOf(b));
    return (dice) => {
      const chosen = new Map<TermType, TermType>();
      function instantiate(part: TermType): TermType {
        const type = resolved(part);
        if (type.parts.length > 0) return { ...type, parts: type.parts.map(instantiate) };
        if (!(type instanceof Unknown)) return type;
        if (!chosen.has(type)) chosen.set(type, dice.pick(instances));
        return chosen.get(type)!;
      }
      return instantiate(general);
    };
  } catch (error) {
    if (error === illTyped) return undefined;
    throw error;
  }
}

/** For terms with no common type, a context guesses how to use them. */
export const guessedType = (dice: Dice): TermType =>
  dice.chance(0.4) ? dice.pick(instances) : arrow(dice.pick(instances), guessedType(dice));
