import type { Case, Operation, Term } from "../../core/term.ts";
import type { Value } from "../../value/value.ts";
import type { Names } from "./names.ts";
import { call, scalar } from "./operations.ts";
import type { Phrase } from "./phrase.ts";

/** What differs between SML for Concord's reader, for another compiler, and for a glance. */
export interface Style {
  readonly names: Names;
  /** The discipline under which the text will be read. */
  readonly continuations: "cont" | "void" | "poly";
  readonly scalar: (value: Value, term: Term) => Phrase;
  /** A primitive that the Basis does not have in just that form. */
  readonly primitive: (term: Operation, operands: readonly Phrase[]) => Phrase;
  readonly payloadType: (exception: string) => string;
  /** Whether a `case` needs a last rule that goes wrong, where SML's would raise `Match`. */
  readonly isPartial: (term: Case) => boolean;
}

export const plainStyle = (names: Names): Style => ({
  names,
  continuations: "cont",
  scalar,
  primitive: ({ operator }, operands) => call(`Primitive.${operator.name}`, operands),
  payloadType: (exception) => names.exception(exception)!.payloadType,
  isPartial: () => false,
});
