import type { Declaration, Span } from "@concord/core";

/** What is entered at the top level, up to a semicolon. */
export interface Phrase {
  /** Its timestamp. The first phrase has 1. */
  readonly stamp: number;
  readonly span: Span;
  readonly declarations: readonly Declaration[];
  /** Whether it is just an expression, so that `declarations` only binds `it`. */
  readonly isExpression: boolean;
  /** Whether it declares types, modules or fixities, which leave no trace in the core. */
  readonly isStatic: boolean;
  /** The variables that it adds to the top level, with their names in the core. */
  readonly variables: ReadonlyMap<string, string>;
  /** The earlier phrases whose variables it uses. */
  readonly uses: readonly Phrase[];
  /** Whether it, or what it uses, makes a ref. */
  readonly hasState: boolean;
  /** Whether it mentions `Control.Print`, whose refs no phrase owns. */
  readonly usesSettings: boolean;
}
