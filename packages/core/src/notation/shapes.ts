// Recognises the derived forms of core/build.ts, so that printers can write them as people would.
import type { PrimitiveName } from "../primitives/index.ts";
import { constant } from "../terms/build.ts";
import type { Term } from "../terms/term.ts";
import { consTag, fieldsOf, isTupleTag, nilTag, type Tag, unit } from "../value/tag.ts";
import { Data, type Value } from "../value/value.ts";

/** The operands, if `term` applies this primitive. */
export const operandsOf = (term: Term, name: PrimitiveName): readonly Term[] | undefined =>
  term.kind === "operation" && term.operator.kind === "primitive" && term.operator.name === name
    ? term.operands
    : undefined;

export const constantOf = (term: Term | undefined): Value | undefined =>
  term?.kind === "constant" ? term.value : undefined;

export const variableOf = (term: Term | undefined): string | undefined =>
  term?.kind === "variable" ? term.name : undefined;

export interface Construction {
  readonly tag: Tag;
  readonly fields: readonly Term[];
}

/** Data, whether it is a constant or is built when the program runs. */
export function constructionOf(term: Term): Construction | undefined {
  if (term.kind === "operation" && term.operator.kind === "tag") {
    return { tag: term.operator, fields: term.operands };
  }
  const value = constantOf(term);
  if (!(value instanceof Data)) return undefined;
  return { tag: value.tag, fields: value.fields.map((field) => constant(field)) };
}

export const isUnit = (term: Term): boolean =>
  term.kind === "constant"
    ? fieldsOf(term.value, unit.tag) !== undefined
    : term.kind === "operation" && term.operator === unit.tag;

/** `[a, b]`, with no tail, or `a :: b :: tail`. */
export function listShapeOf(term: Term): { elements: readonly Term[]; tail?: Term } | undefined {
  const [tuple] = operandsOf(term, "listOfTuple") ?? [];
  const literal = tuple && constructionOf(tuple);
  if (literal && isTupleTag(literal.tag)) return { elements: literal.fields };

  const elements: Term[] = [];
  let cell = constructionOf(term);
  for (; cell?.tag === consTag; cell = constructionOf(term)) {
    elements.push(cell.fields[0]!);
    term = cell.fields[1]!;
  }
  if (cell?.tag === nilTag) return { elements };
  return elements.length > 0 ? { elements, tail: term } : undefined;
}

export interface ExceptionDeclaration {
  readonly label: string;
  /** As it was written, or `""` if there is no payload. */
  readonly payloadType: string;
}

/** The inverse of `core.newException`. */
export function newExceptionOf(term: Term): ExceptionDeclaration | undefined {
  const [first, second, identity] = operandsOf(term, "exceptionName") ?? [];
  const [label, payloadType] = [constantOf(first), constantOf(second)];
  const generative =
    identity?.kind === "operation" &&
    identity.operator.kind === "effect" &&
    identity.operator.name === "ref" &&
    isUnit(identity.operands[0]!);
  if (!generative || typeof label !== "string" || typeof payloadType !== "string") return undefined;
  return { label, payloadType };
}

export interface ExceptionMatch {
  readonly packet: string;
  readonly name: string;
  readonly payload: string | undefined;
  readonly matched: Term;
  readonly otherwise: Term;
}

/** The inverse of `core.matchException`. */
export function exceptionMatchOf(term: Term): ExceptionMatch | undefined {
  if (term.kind !== "if") return undefined;
  const [name, packet] = (operandsOf(term.test, "isException") ?? []).map(variableOf);
  if (name === undefined || packet === undefined) return undefined;
  const { consequent, alternative: otherwise } = term;
  const [first, ...declarations] = consequent.kind === "let" ? consequent.declarations : [];
  const unpacks =
    first?.kind === "val" &&
    variableOf(operandsOf(first.bound, "exceptionPayload")?.[0]) === packet;
  if (!unpacks || consequent.kind !== "let") {
    return { packet, name, payload: undefined, matched: consequent, otherwise };
  }
  const matched = declarations.length > 0 ? { ...consequent, declarations } : consequent.body;
  return { packet, name, payload: first.name, matched, otherwise };
}

/** `a1` to `an` and `f`, from `f a1 ... an`. */
export function spineOf(term: Term): { head: Term; operands: Term[] } {
  const operands: Term[] = [];
  for (; term.kind === "apply"; term = term.operator) operands.push(term.operand);
  return { head: term, operands: operands.reverse() };
}
