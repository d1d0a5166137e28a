// Terms as the language's own values, so that they can be printed and compared.
import {
  Data,
  listOf,
  resolveLocations,
  sketchValue,
  type Tag,
  tupleTag,
  unit,
} from "@concord/core";
import { FiniteMap } from "./finite-map.ts";
import { Application, type Term } from "./term.ts";

/**
 * Makes each location a ref, with its contents from the first mutable map that has it. Maps and
 * funcon terms become data, but for closures and continuations.
 */
export function resolveIn(mutable: readonly Term[], root: Term, isValue = isBuiltInValue): Term {
  const open = (term: Term): Data | undefined => {
    if (term instanceof FiniteMap) return new Data(tagOf("map", 1), [listOf(entriesOf(term))]);
    if (!(term instanceof Application) || isAbstraction(term, isValue)) return undefined;
    return new Data(tagOf(term.funcon.name, term.args.length), term.args);
  };
  return resolveLocations(root, (location) => contentsOf(location, mutable), open);
}

const isBuiltInValue = (term: Term): boolean => !(term instanceof Application);

/** Whatever its name, a value that holds an environment and code is a closure. */
const isAbstraction = ({ funcon, args }: Application, isValue: typeof isBuiltInValue): boolean =>
  ["closure", "cnt"].includes(funcon.name) ||
  (args.some((arg) => arg instanceof FiniteMap) && !args.every(isValue));

function contentsOf(location: Term, mutable: readonly Term[]): Term {
  for (const entity of mutable) {
    const contents = entity instanceof FiniteMap ? entity.get(location) : undefined;
    if (contents !== undefined) return contents;
  }
  return unit;
}

/** In an order that does not depend on what else this process has run. */
function entriesOf(map: FiniteMap): Data[] {
  const textOf = (key: Term): string =>
    key instanceof Application ? key.funcon.name : sketchValue(key, Infinity);
  return map
    .bindings()
    .toSorted(
      (a, b) => Number(textOf(a.key) > textOf(b.key)) - Number(textOf(a.key) < textOf(b.key)),
    )
    .map(({ key, value }) => new Data(tupleTag(2), [key, value]));
}

const tags = new Map<string, Tag>();

/** These are not the language's tags, so that a funcon `nil` is not the empty list. */
function tagOf(name: string, arity: number): Tag {
  const key = `${arity} ${name}`;
  if (!tags.has(key)) tags.set(key, { kind: "tag", name, arity, labels: undefined });
  return tags.get(key)!;
}
