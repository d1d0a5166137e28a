// What a rule may compute with `F(A, B)`: a lookup in a map, a constructor of data, one of the
// language's pure primitives, or one of the few functions below. Where the result is undefined,
// the rule does not apply.
import {
  asString,
  Data,
  elementsOf,
  type Opaque,
  type Primitive,
  primitiveNamed,
  primitives,
  resolveLocations,
  tupleTag,
} from "@concord/core";
import { FiniteMap } from "./finite-map.ts";
import { Application, applied, funconNamed, type Location, type Term } from "./term.ts";

/** Written `@name`. */
export class Builtin implements Opaque {
  readonly opaque = "fn";

  constructor(
    readonly name: string,
    readonly arity: number,
    /** Whether its result depends on the mutable entities. */
    readonly readsStore: boolean,
    readonly apply: (operands: Term[], mutable: readonly Term[]) => Term | undefined,
  ) {}
}

/** A primitive outside its domain throws `Wrong`, which says why. */
export function compute(
  operator: Term,
  operands: Term[],
  mutable: readonly Term[],
): Term | undefined {
  if (operator instanceof FiniteMap) {
    return operands.length === 1 ? operator.get(operands[0]!) : undefined;
  }
  if (operator instanceof Builtin) {
    return operands.length === operator.arity ? operator.apply(operands, mutable) : undefined;
  }
  const fits = operator instanceof Data && operator.tag.arity === operands.length;
  return fits ? new Data(operator.tag, operands) : undefined;
}

/** Makes each location a ref, with its contents from the first mutable map that has it. */
export const resolveIn = (mutable: readonly Term[], term: Term): Term =>
  resolveLocations(term, (location) => contentsOf(location as Location, mutable));

function contentsOf(location: Location, mutable: readonly Term[]): Term {
  for (const entity of mutable) {
    const contents = entity instanceof FiniteMap ? entity.get(location) : undefined;
    if (contents !== undefined) return contents;
  }
  return new Data(tupleTag(0), []);
}

/** `{K |-> V}/Rho`. */
export const override = new Builtin("override", 3, false, ([key, value, map]) =>
  map instanceof FiniteMap ? map.with(key!, value!) : undefined,
);

/** `@bind(P, V, Rho)`: if `V` has the constructor of `P`, binds `P`'s identifiers to its fields. */
function bind([pattern, value, map]: Term[]): Term | undefined {
  if (!(pattern instanceof Data && value instanceof Data && map instanceof FiniteMap)) return;
  if (pattern.tag !== value.tag) return;
  let bound: FiniteMap | undefined = map;
  pattern.fields.forEach((name, index) => (bound = bound?.with(name, value.fields[index]!)));
  return bound;
}

/** `@recursive(f, [(I, A, B), …], Rho)`: the map `Rho'` that is `{I |-> f(Rho', A, B), …}/Rho`. */
function recursive([constructor, definitions, map]: Term[]): Term | undefined {
  const tuples = elementsOf(definitions!);
  if (!(constructor instanceof Application && map instanceof FiniteMap && tuples)) return;
  const knots: Term[][] = [];
  let bound: FiniteMap | undefined = map;
  for (const tuple of tuples) {
    if (!(tuple instanceof Data) || tuple.fields.length === 0) return;
    const args = [...tuple.fields];
    const funcon = funconNamed(constructor.funcon.name, args.length);
    bound = bound.with(args[0]!, applied(funcon, args));
    if (bound === undefined) return;
    knots.push(args);
  }
  for (const args of knots) args[0] = bound;
  return bound;
}

/** `@spread(F, [A, B, …])` is `F(A, B, …)`. */
function spread([operator, list]: Term[], mutable: readonly Term[]): Term | undefined {
  const operands = elementsOf(list!);
  return operands && compute(operator!, operands, mutable);
}

const known = new Map(
  [
    new Builtin("bind", 3, false, bind),
    new Builtin("recursive", 3, false, recursive),
    new Builtin("spread", 2, true, spread),
    new Builtin("as-string", 1, false, ([text]) => asString(text!)),
  ].map((builtin) => [builtin.name, builtin]),
);

function fromPrimitive({ name, arity, readsStore, apply }: Primitive): Builtin {
  if (!readsStore) return new Builtin(name, arity, false, (operands) => apply(...operands));
  // Resolved together, so that operands which share a location share its ref.
  return new Builtin(name, arity, true, (operands, mutable) =>
    apply(...(resolveIn(mutable, new Data(tupleTag(arity), operands)) as Data).fields),
  );
}

export function builtinNamed(name: string): Builtin | undefined {
  const primitive = known.has(name) ? undefined : primitiveNamed(name);
  if (primitive) known.set(name, fromPrimitive(primitive));
  return known.get(name);
}

export const builtinNames = (): string[] => [...known.keys(), ...Object.keys(primitives)];
