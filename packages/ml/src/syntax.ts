// Standard ML as it is written, exported as the namespace `sml`. Infixes are already resolved:
// `a + b` is `+` applied to the tuple `(a, b)`. Fixity declarations, `op` and parentheses are gone.
// A tree nests at most `limits.nesting` deep. Whatever may be long is an array.
import type { Char, Integer, Span } from "@concord/core";

interface Node {
  readonly span: Span;
}

/** An identifier where it is bound. A type variable's name includes its quotes. */
export interface Name extends Node {
  readonly name: string;
}

/** `A.B.x` has the qualifiers `A` and `B`. */
export interface LongName extends Name {
  readonly qualifiers: readonly string[];
}

/** `true`, `false` and `nil` are identifiers, and unit is the empty tuple. */
export interface Constant extends Node {
  readonly kind: "constant";
  readonly value: Integer | string | Char;
}

/** A record's fields stand in written order, and their labels are distinct. */
export interface Field<Content> extends Node {
  readonly label: string;
  readonly content: Content;
}

// Types

export type Type = Node &
  (
    | { readonly kind: "variable"; readonly name: string }
    | { readonly kind: "constructor"; readonly name: LongName; readonly operands: readonly Type[] }
    | { readonly kind: "tuple"; readonly elements: readonly Type[] }
    | { readonly kind: "record"; readonly fields: readonly Field<Type>[] }
    | { readonly kind: "arrow"; readonly from: Type; readonly to: Type }
  );

// Patterns

/** A variable or a constructor: only the scope can tell which, in a pattern too. */
export interface Identifier extends LongName {
  readonly kind: "identifier";
}

/** `[a, b]`, or with a tail `a :: b :: tail`. No program can rebind `::`. */
export interface List<Element> extends Node {
  readonly kind: "list";
  readonly elements: readonly Element[];
  readonly tail: Element | undefined;
}

export type Pattern =
  | Constant
  | Identifier
  | List<Pattern>
  | (Node &
      (
        | { readonly kind: "wildcard" }
        | { readonly kind: "construct"; readonly name: LongName; readonly operand: Pattern }
        | { readonly kind: "tuple"; readonly elements: readonly Pattern[] }
        /** `{x, ...}` is `{x = x}`, and flexible. */
        | {
            readonly kind: "record";
            readonly fields: readonly Field<Pattern>[];
            readonly flexible: boolean;
          }
        /** `x : t as p` is `x as (p : t)`. */
        | { readonly kind: "as"; readonly name: Name; readonly pattern: Pattern }
        /** SML/NJ's `(p | q)`. The alternatives bind the same variables. */
        | { readonly kind: "or"; readonly alternatives: readonly Pattern[] }
        | { readonly kind: "typed"; readonly pattern: Pattern; readonly type: Type }
      ));

// Expressions

export type Expression =
  | Constant
  | Identifier
  | List<Expression>
  | (Node &
      (
        | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
        | { readonly kind: "record"; readonly fields: readonly Field<Expression>[] }
        | { readonly kind: "selector"; readonly label: string }
        | { readonly kind: "apply"; readonly operator: Expression; readonly operand: Expression }
        | { readonly kind: "fn"; readonly rules: readonly Rule[] }
        | { readonly kind: "case"; readonly subject: Expression; readonly rules: readonly Rule[] }
        /** `else if` adds a branch. */
        | {
            readonly kind: "if";
            readonly branches: readonly Branch[];
            readonly alternative: Expression;
          }
        | {
            readonly kind: "andalso" | "orelse";
            readonly left: Expression;
            readonly right: Expression;
          }
        | { readonly kind: "while"; readonly test: Expression; readonly body: Expression }
        /** `(a; b)`, with at least two expressions. */
        | { readonly kind: "sequence"; readonly expressions: readonly Expression[] }
        | {
            readonly kind: "let";
            readonly declarations: readonly Declaration[];
            readonly body: Expression;
          }
        | { readonly kind: "letcc"; readonly name: Name; readonly body: Expression }
        | { readonly kind: "raise"; readonly operand: Expression }
        | { readonly kind: "handle"; readonly body: Expression; readonly rules: readonly Rule[] }
        | { readonly kind: "typed"; readonly expression: Expression; readonly type: Type }
      ));

/** `if test then consequent`. It spans the rest of its chain too. */
export interface Branch extends Node {
  readonly test: Expression;
  readonly consequent: Expression;
}

export interface Rule extends Node {
  readonly pattern: Pattern;
  readonly body: Expression;
}

// Declarations

export type Program = readonly Declaration[];

/** An array of bindings holds those that `and` joins. Their names are distinct. */
export type Declaration = Node &
  (
    | {
        readonly kind: "val";
        readonly typeVariables: readonly Name[];
        readonly bindings: readonly ValueBinding[];
        /** What follows `and rec`. These functions see one another, but not `bindings`. */
        readonly recursive?: readonly FunctionBinding[];
      }
    /** Also `val rec f = fn ...`, whose rules become clauses. */
    | {
        readonly kind: "fun";
        readonly typeVariables: readonly Name[];
        readonly bindings: readonly FunctionBinding[];
      }
    | { readonly kind: "type"; readonly bindings: readonly TypeBinding[] }
    | Datatypes
    | Replication
    | {
        readonly kind: "abstype";
        readonly datatypes: Datatypes;
        readonly body: readonly Declaration[];
      }
    | { readonly kind: "exception"; readonly bindings: readonly ExceptionBinding[] }
    | {
        readonly kind: "local";
        readonly hidden: readonly Declaration[];
        readonly body: readonly Declaration[];
      }
    | { readonly kind: "open"; readonly structures: readonly LongName[] }
    | { readonly kind: "structure"; readonly bindings: readonly StructureBinding[] }
    | { readonly kind: "signature"; readonly bindings: readonly SignatureBinding[] }
    | { readonly kind: "functor"; readonly bindings: readonly FunctorBinding[] }
    /** An expression at the top level. It binds `it`. */
    | { readonly kind: "expression"; readonly expression: Expression }
  );

export interface ValueBinding extends Node {
  readonly pattern: Pattern;
  readonly bound: Expression;
}

export interface FunctionBinding extends Node {
  readonly name: Name;
  /** All have the same number of parameters, at least one. */
  readonly clauses: readonly Clause[];
  /** The types that `val rec f : t = ...` gives to the whole function. */
  readonly annotations: readonly Type[];
}

/** The result type in `fun f x : t = e` makes the body `e : t`. */
export interface Clause extends Node {
  readonly parameters: readonly Pattern[];
  readonly body: Expression;
}

export interface TypeHead extends Node {
  readonly parameters: readonly Name[];
  readonly name: Name;
}

export interface TypeBinding extends TypeHead {
  readonly type: Type;
}

export interface Datatypes extends Node {
  readonly kind: "datatype";
  readonly bindings: readonly DatatypeBinding[];
  readonly withtype: readonly TypeBinding[];
}

export interface DatatypeBinding extends TypeHead {
  readonly constructors: readonly ConstructorBinding[];
}

export interface ConstructorBinding extends Node {
  readonly name: Name;
  readonly payload: Type | undefined;
}

/** `datatype name = datatype original` */
export interface Replication extends Node {
  readonly kind: "replication";
  readonly name: Name;
  readonly original: LongName;
}

export interface ExceptionBinding extends ConstructorBinding {
  /** The `F` of `exception E = F`. */
  readonly alias: LongName | undefined;
}

// Modules

/** `structure S : T = e` binds `S` to the ascription `e : T`. A functor's result is the same. */
export interface StructureBinding extends Node {
  readonly name: Name;
  readonly structure: Structure;
}

export interface SignatureBinding extends Node {
  readonly name: Name;
  readonly signature: Signature;
}

export interface FunctorBinding extends Node {
  readonly name: Name;
  /** `functor F (specifications)` names no parameter: its body sees the argument opened. */
  readonly parameter: Name | undefined;
  readonly signature: Signature;
  readonly body: Structure;
}

export type Structure = Node &
  (
    | { readonly kind: "struct"; readonly declarations: readonly Declaration[] }
    | { readonly kind: "named"; readonly name: LongName }
    | {
        readonly kind: "ascription";
        readonly structure: Structure;
        readonly signature: Signature;
        readonly opaque: boolean;
      }
    /** `F (declarations)` is `F (struct declarations end)`. */
    | { readonly kind: "apply"; readonly functor: Name; readonly argument: Structure }
    | {
        readonly kind: "let";
        readonly declarations: readonly Declaration[];
        readonly body: Structure;
      }
  );

export type Signature = Node &
  (
    | { readonly kind: "sig"; readonly specifications: readonly Specification[] }
    | { readonly kind: "named"; readonly name: Name }
    /** `signature where type parameters name = type`. Each `and type` is one more of these. */
    | {
        readonly kind: "where";
        readonly signature: Signature;
        readonly parameters: readonly Name[];
        readonly name: LongName;
        readonly type: Type;
      }
  );

export type Specification = Node &
  (
    | { readonly kind: "val"; readonly bindings: readonly ValueDescription[] }
    | { readonly kind: "type" | "eqtype"; readonly bindings: readonly TypeDescription[] }
    | Datatypes
    | Replication
    | { readonly kind: "exception"; readonly bindings: readonly ConstructorBinding[] }
    | { readonly kind: "structure"; readonly bindings: readonly SignatureBinding[] }
    | { readonly kind: "include"; readonly signatures: readonly Signature[] }
    /** It constrains the specifications before it in the same `sig`. */
    | {
        readonly kind: "sharing";
        readonly of: "types" | "structures";
        readonly names: readonly LongName[];
      }
  );

export interface ValueDescription extends Node {
  readonly name: Name;
  readonly type: Type;
}

export interface TypeDescription extends TypeHead {
  readonly type: Type | undefined;
}
