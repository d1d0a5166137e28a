import type { Case, Operation, Term } from "../terms/term.ts";
import type { Value } from "../value/value.ts";
import type { Names } from "./names.ts";
import { basisOperation, call, scalar } from "./operations.ts";
import type { Phrase } from "./phrase.ts";

/** What differs between SML for Concord's reader, for another compiler, and for a glance. */
export interface Style {
  readonly names: Names;
  /** The discipline under which the text will be read. */
  readonly continuations: "cont" | "void" | "poly";
  readonly scalar: (value: Value) => Phrase;
  readonly primitive: (term: Operation, operands: readonly Phrase[]) => Phrase;
  readonly payloadType: (exception: string) => string;
  /** The body of the rule `_ => ...` that ends a `case`, if it has one. */
  readonly lastRule: (term: Case) => Term | "wrong" | undefined;
}

/** Prints a term as it stands, knowing nothing of its types. */
export const plainStyle = (names: Names): Style => ({
  names,
  continuations: "cont",
  scalar,
  primitive: (term, operands) =>
    basisOperation(term, operands) ?? call(`Primitive.${term.operator.name}`, operands),
  payloadType: (exception) => names.exception(exception)!.payloadType,
  lastRule: (term) => term.otherwise,
});
