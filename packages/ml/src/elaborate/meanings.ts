// What the front end knows about a name. None of it is left in the core.
import type { Span, Tag, Term } from "@concord/core";
import type { FunctorBinding } from "../syntax.ts";
import type { CoreNames } from "./core-names.ts";

export type Meaning =
  /** `name` is its name in the core. `byVal` tells that a `val` declared it. */
  | { readonly kind: "variable"; readonly name: string; readonly byVal?: boolean }
  | Operator
  | Constructor
  /** A constructor that a signature shows as a mere value. */
  | { readonly kind: "demoted"; readonly original: Constructor };

/** A function that becomes a core form where it is applied to all its curried operands. */
export interface Operator {
  readonly kind: "operator";
  readonly arity: number;
  readonly expand: (operands: readonly Term[], site: Site) => Term;
}

export interface Site {
  readonly span: Span;
  readonly names: CoreNames;
}

export type Constructor =
  /** `siblings` counts its datatype's constructors. */
  | { readonly kind: "constructor"; readonly tag: Tag; readonly siblings: number }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "ref" }
  /** The core variable `name` holds the exception's identity. */
  | { readonly kind: "exception"; readonly name: string; readonly hasPayload: boolean };

export const isConstructor = (meaning: Meaning): meaning is Constructor =>
  meaning.kind !== "variable" && meaning.kind !== "operator" && meaning.kind !== "demoted";

/** What a structure holds. Of a type, only its constructors matter here. */
export interface Module {
  readonly values: ReadonlyMap<string, Meaning>;
  readonly types: ReadonlyMap<string, ReadonlyMap<string, Meaning>>;
  readonly structures: ReadonlyMap<string, Module>;
}

export interface Functor {
  readonly binding: FunctorBinding;
  /** The parameter's signature, as a structure whose values are placeholders. */
  readonly formal: Module;
  /** What the names in its body meant where it was declared. */
  readonly closure: Environment;
  /** How many syntax nodes one application elaborates. */
  readonly size: number;
}

export interface Environment extends Module {
  readonly signatures: ReadonlyMap<string, Module>;
  readonly functors: ReadonlyMap<string, Functor>;
}
