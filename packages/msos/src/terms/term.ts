// Funcon terms. A term is a funcon applied to terms, or a built-in value. Every term is a `Value`
// of the language, opaque to its primitives, so that data can hold closures with no wrapping.
import { Char, type Opaque, type Span, type Value } from "@concord/core";

export type Term = Value;

const noArguments: readonly Term[] = [];

/** A name with an arity. Funcons are interned, so they are compared with `===`. */
export class Funcon {
  /** The term of a funcon that has no arguments. Identifiers are such terms. */
  readonly atom: Application;

  constructor(
    /** A fresh identifier has none, and is seldom asked for its name. */
    private readonly written: string | undefined,
    readonly arity: number,
    /** Its place in a table of definitions. Fresh identifiers, which have no rules, share 0. */
    readonly index: number,
    /** What a map files its atom under: even when interned, odd when fresh. */
    readonly key: number,
  ) {
    this.atom = new Application(this, noArguments, undefined);
  }

  get name(): string {
    return this.written ?? `i${(this.key - 1) / 2}`;
  }
}

export class Application implements Opaque {
  constructor(
    readonly funcon: Funcon,
    readonly args: readonly Term[],
    readonly span: Span | undefined,
  ) {}

  /** How it prints, if `resolveIn` leaves it closed. No rule and no stepper depends on this. */
  get opaque(): Opaque["opaque"] {
    return this.funcon.name === "cnt" ? "cont" : "fn";
  }
}

export class Location implements Opaque {
  readonly opaque = "location";

  constructor(readonly serial: number) {}
}

const interned = new Map<string, Funcon>();

export function funconNamed(name: string, arity: number): Funcon {
  const signature = `${arity} ${name}`;
  let funcon = interned.get(signature);
  if (funcon === undefined) {
    const index = interned.size + 1;
    interned.set(signature, (funcon = new Funcon(name, arity, index, 2 * index)));
  }
  return funcon;
}

export const atom = (name: string): Application => funconNamed(name, 0).atom;

export const applied = (funcon: Funcon, args: readonly Term[], span?: Span): Application =>
  args.length === 0 ? funcon.atom : new Application(funcon, args, span);

/** The default of every signal. */
export const none = atom("none");

/** A run numbers its fresh identifiers and locations from one counter. */
export const makeFresh = {
  "fresh-id": (serial: number): Term => new Funcon(undefined, 0, 0, 2 * serial + 1).atom,
  "fresh-loc": (serial: number): Term => new Location(serial),
};

export const isFresh = (term: Term): boolean =>
  term instanceof Application && term.funcon.key % 2 === 1;

/** Built-in modules that a rule file may not know of use such names, so that none clashes. */
export const isReserved = (name: string): boolean => name.startsWith("%");

/** For symbols with no spelling, such as tags. Two runs that make "the same" one give it one key. */
export const symbolKeys = new WeakMap<symbol, number>();

/** A symbol that no rule has numbered gets a key that nothing else has. */
function keyOfSymbol(symbol: symbol): number {
  if (!symbolKeys.has(symbol)) symbolKeys.set(symbol, funconNamed(`${interned.size}`, -2).key);
  return symbolKeys.get(symbol)!;
}

/** The number that stands for a key of a map. Compound terms are not keys. */
export function keyOf(term: Term): number | undefined {
  if (term instanceof Application) return term.args.length === 0 ? term.funcon.key : undefined;
  if (term instanceof Location) return 2 * term.serial + 1;
  if (term instanceof Char) return funconNamed(`char ${term.code}`, -1).key;
  if (typeof term === "object") return undefined;
  if (typeof term === "symbol" && Symbol.keyFor(term) === undefined) return keyOfSymbol(term);
  return funconNamed(`${typeof term} ${String(term)}`, -1).key;
}
