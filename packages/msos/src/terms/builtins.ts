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
  tupleTag,
  Wrong,
} from "@concord/core";
import { FiniteMap } from "./finite-map.ts";
import { delimiter, label, numbered, outermost } from "./labels.ts";
import { resolveIn } from "./resolve.ts";
import { Application, applied, atom, funconNamed, isReserved, type Term } from "./term.ts";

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
  if (operator instanceof Application) return filled(operator, operands);
  const fits = operator instanceof Data && operator.tag.arity === operands.length;
  return fits ? new Data(operator.tag, operands) : undefined;
}

const blank = atom("_");

/** A term such as `%f(A, _, _)` is an operator: its operands take the places of its blanks. */
function filled({ funcon, args, span }: Application, operands: readonly Term[]): Term | undefined {
  if (!isReserved(funcon.name)) return undefined;
  let used = 0;
  const given = args.map((arg) => (arg === blank ? operands[used++]! : arg));
  return used === operands.length ? applied(funcon, given, span) : undefined;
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
  for (let index = 0; index < pattern.fields.length; index++) {
    bound = bound?.with(pattern.fields[index]!, value.fields[index]!);
  }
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
    new Builtin("label", 1, false, label),
    new Builtin("delimiter", 2, false, delimiter),
    new Builtin("numbered", 2, false, numbered),
    new Builtin("outermost", 2, false, outermost),
  ].map((builtin) => [builtin.name, builtin]),
);

function fromPrimitive({ name, arity, readsStore, apply }: Primitive): Builtin {
  // Resolved together, so that operands which share a location share its ref.
  const resolving: Builtin["apply"] = (operands, mutable) =>
    apply(...(resolveIn(mutable, new Data(tupleTag(arity), operands)) as Data).fields);
  if (readsStore) return new Builtin(name, arity, true, resolving);
  if (name !== "equal" && name !== "notEqual") {
    return new Builtin(name, arity, false, (operands) => apply(...operands));
  }
  // Equality refuses a funcon term. Resolving takes a copy, so it waits until then.
  return new Builtin(name, arity, false, (operands) => {
    try {
      return apply(...operands);
    } catch (error) {
      if (!(error instanceof Wrong)) throw error;
      return resolving(operands, []);
    }
  });
}

export function builtinNamed(name: string): Builtin | undefined {
  const primitive = known.has(name) ? undefined : primitiveNamed(name);
  if (primitive) known.set(name, fromPrimitive(primitive));
  return known.get(name);
}

export const builtinNames = (): string[] => [...known.keys(), ...Object.keys(primitives)];
