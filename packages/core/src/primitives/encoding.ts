// What the translations to CPS and to block programs need in order to be faithful. They turn
// continuations, functions and refs into other things, yet each must still print, compare and go
// wrong as what it stands for. So each is wrapped in an opaque value that only these can open.
import { asLabel, noDelimiter } from "../terms/contextual.ts";
import { resolveLocations } from "../value/resolve-locations.ts";
import { tupleTag } from "../value/tag.ts";
import { Data, type Opaque, type Value } from "../value/value.ts";
import { definePrimitives, expected } from "./primitive.ts";
import { asIndex } from "./text.ts";

/** The summand `Cnt` of Duba and Harper's domain of values. */
class Continuation implements Opaque {
  readonly opaque = "cont";
  constructor(readonly resumption: Value) {}
}

/** A defunctionalised function: the number of its code, and the values of its free variables. */
class Closure implements Opaque {
  readonly opaque = "fn";
  constructor(
    readonly code: Value,
    public environment: Value,
  ) {}
}

/** Stands in an environment for a closure of the same recursive group, until the knot is tied. */
class Sibling implements Opaque {
  readonly opaque = "fn";
  constructor(readonly index: Value) {}
}

class Location implements Opaque {
  readonly opaque = "location";
  contents: Value | undefined = undefined;
}

/**
 * A persistent map from locations to values, by Baker's rerooting. The locations hold their contents
 * in the version used last, and every other version is one change away from a newer one. A program
 * that threads a single store therefore reads and updates it in constant time.
 */
class Store implements Opaque {
  readonly opaque = "fn";
  private change: { location: Location; contents: Value | undefined; of: Store } | undefined;

  read(location: Location): Value {
    if (this.change) this.reroot();
    return location.contents ?? expected("a ref of this store", location);
  }

  write(location: Location, contents: Value): Store {
    if (this.change) this.reroot();
    return this.handOver(new Store(), location, contents);
  }

  private handOver(next: Store, location: Location, contents: Value | undefined): Store {
    this.change = { location, contents: location.contents, of: next };
    next.change = undefined;
    location.contents = contents;
    return next;
  }

  private reroot(): void {
    const path: Store[] = [this];
    for (let { change } = path[0]!; change; { change } = change.of) path.push(change.of);
    for (const version of path.reverse().slice(1)) {
      const { location, contents, of } = version.change!;
      of.handOver(version, location, contents);
    }
  }
}

const asClosure = (value: Value): Closure =>
  value instanceof Closure ? value : expected("a function", value);

const asStore = (value: Value): Store =>
  value instanceof Store ? value : expected("a store", value);

const asLocation = (value: Value): Location =>
  value instanceof Location ? value : expected("a ref", value);

const asFields = (value: Value): readonly Value[] =>
  value instanceof Data ? value.fields : expected("a tuple", value);

const tupleOf = (fields: readonly Value[]): Data => new Data(tupleTag(fields.length), fields);

/** Copies a tuple of closures, with each `sibling i` in their environments replaced by copy `i`. */
function recursive(group: Value): Value {
  const copies = asFields(group)
    .map(asClosure)
    .map(({ code, environment }) => new Closure(code, environment));
  const tie = (value: Value): Value =>
    value instanceof Sibling ? copies[asIndex(value.index, copies.length - 1)]! : value;
  for (const copy of copies) copy.environment = tupleOf(asFields(copy.environment).map(tie));
  return tupleOf(copies);
}

export const encodingPrimitives = definePrimitives({
  continuation: (resumption) => new Continuation(resumption),
  resumption: (value) =>
    value instanceof Continuation ? value.resumption : expected("a continuation", value),

  asLabel,
  noDelimiter: (_tag) => noDelimiter(),

  closure: (code, environment) => new Closure(code, environment),
  codeOf: (closure) => asClosure(closure).code,
  environmentOf: (closure) => asClosure(closure).environment,
  sibling: (index) => new Sibling(index),
  recursive,

  emptyStore: (_unit) => new Store(),
  /** Gives the new location and the new store. */
  allocate: (store, contents) => {
    const location = new Location();
    return tupleOf([location, asStore(store).write(location, contents)]);
  },
  fetch: (store, location) => asStore(store).read(asLocation(location)),
  update: (store, location, contents) => asStore(store).write(asLocation(location), contents),
  /** Copies a value out of the store, so that it can be printed. */
  resolve: (store, value) =>
    resolveLocations(value, (location) => asStore(store).read(asLocation(location))),
});
