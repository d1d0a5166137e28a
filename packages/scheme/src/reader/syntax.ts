// Syntax is data with positions. It is what the reader makes, and what macros take and give.
import { refuse, type Span, type Value } from "@concord/core";
import type { Key, Scope } from "../expander/scope.ts";

export type Syntax = Identifier | Literal | List | Vector | Keyword | Unsupported;

interface Located {
  /** The library's syntax has none. */
  readonly span: Span | undefined;
}

export interface Identifier extends Located {
  readonly kind: "identifier";
  readonly name: string;
  readonly alias?: Alias;
}

/** Marks an identifier that one use of a macro brought in from the macro's definition. */
export interface Alias {
  readonly original: Identifier;
  readonly scope: Scope;
  /** All the aliases that this use of the macro has made. */
  readonly family: Map<Key, Alias>;
}

export interface Literal extends Located {
  readonly kind: "literal";
  readonly value: Value;
}

export interface List extends Located {
  readonly kind: "list";
  readonly elements: readonly Syntax[];
  /** What follows the dot. It is never a list. */
  readonly tail?: Syntax;
}

export interface Vector extends Located {
  readonly kind: "vector";
  readonly elements: readonly Syntax[];
}

/** `#:name` */
export interface Keyword extends Located {
  readonly kind: "keyword";
  readonly name: string;
}

/** A literal of a kind that Concord lacks. It is refused when used, so a comment may hold one. */
export interface Unsupported extends Located {
  readonly kind: "unsupported";
  readonly feature: string;
}

/** `(element ... . tail)` */
export function listSyntax(
  elements: readonly Syntax[],
  tail: Syntax | undefined,
  span: Span | undefined,
): Syntax {
  if (tail === undefined) return { kind: "list", span, elements };
  if (elements.length === 0) return tail;
  if (tail.kind !== "list") return { kind: "list", span, elements, tail };
  return { ...tail, span, elements: [...elements, ...tail.elements] };
}

export const spanOf = (syntax: Syntax): Span => syntax.span ?? { start: 0, end: 0 };

export function reject(syntax: Syntax, message: string, hint?: string): never {
  return refuse(spanOf(syntax), message, { hint });
}

export const isKeyword = (syntax: Syntax | undefined, name: string): boolean =>
  syntax?.kind === "keyword" && syntax.name === name;

/** The elements of a proper list. */
export const properElements = (syntax: Syntax | undefined): readonly Syntax[] | undefined =>
  syntax?.kind === "list" && !syntax.tail ? syntax.elements : undefined;

/** The name at the head of a list. */
export function headName(syntax: Syntax | undefined): string | undefined {
  const head = syntax?.kind === "list" ? syntax.elements[0] : undefined;
  return head?.kind === "identifier" ? head.name : undefined;
}
