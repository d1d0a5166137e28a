import type { Tag } from "./tag.ts";

/**
 * What programs compute. First-order data is common to all engines, so that they can share the
 * primitives. Functions and continuations are each engine's own, and opaque to everything else.
 */
export type Value = Integer | boolean | string | symbol | Char | Data | Ref | Opaque | HostFunction;

/** An integer is a `number` exactly when it is a safe one, so `===` is equality on integers. */
export type Integer = number | bigint;

/** There is one `Char` for each code point, so `===` is equality on characters. */
export class Char {
  private static readonly all = new Map<number, Char>();

  private constructor(readonly code: number) {}

  static of(code: number): Char {
    let char = Char.all.get(code);
    if (char === undefined) Char.all.set(code, (char = new Char(code)));
    return char;
  }
}

/** A tuple, a record, or a constructor applied to its fields. */
export class Data {
  constructor(
    readonly tag: Tag,
    readonly fields: readonly Value[],
  ) {}
}

/** A mutable cell, for engines whose store is the host's heap. */
export class Ref {
  constructor(public contents: Value) {}
}

/**
 * An engine's function or continuation, or a location in an explicit store. Locations are equal
 * when they are the same object, and `resolveLocations` turns them into refs for printing.
 */
export interface Opaque {
  readonly opaque: "fn" | "cont" | "location";
}

/** A function that an engine represents by one of the host's. Only that engine may call it. */
export type HostFunction = (...operands: never[]) => unknown;

export const isInteger = (value: Value): value is Integer =>
  typeof value === "number" || typeof value === "bigint";

/** What kind of opaque thing a value is, or `undefined` for first-order data and refs. */
export function opaqueSort(value: Value): Opaque["opaque"] | undefined {
  if (typeof value === "function") return "fn";
  return typeof value === "object" && "opaque" in value ? value.opaque : undefined;
}
