import { bytesIn, reserve } from "../engine/memory.ts";
import { elementsOf } from "./list.ts";
import { LongText, replaceEach } from "./long-text.ts";
import { consTag, exceptionNameTag, exceptionTag, isTupleTag, nilTag } from "./tag.ts";
import { Char, Data, isInteger, opaqueSort, Ref, type Value } from "./value.ts";

/** Text to emit, a value to print, or the end of a ref's contents. */
type Piece = string | { readonly value: Value; readonly atomic: boolean } | { readonly leave: Ref };

/** A value as SML/NJ's top level prints it, but in full. A ref met inside itself is `ref ...`. */
export const showValue = (value: Value): string => showUpTo(value, Infinity);

/** The start of a value, for messages and traces. */
export function sketchValue(value: Value, width = 60): string {
  const text = showUpTo(value, width);
  return text.length <= width ? text : `${text.slice(0, width - 1)}…`;
}

/** Its first `width` characters are right, and it has more only if the whole has. */
function showUpTo(value: Value, width: number): string {
  const open = new Set<Ref>();
  const pending: Piece[] = [{ value, atomic: false }];
  const text = new LongText();
  while (pending.length > 0 && text.length <= width) {
    const piece = pending.pop()!;
    if (typeof piece === "string") text.add(piece);
    else if ("leave" in piece) open.delete(piece.leave);
    else
      for (const part of partsOf(piece.value, piece.atomic, open, width).reverse())
        pending.push(part);
  }
  return text.finish();
}

function partsOf(value: Value, atomic: boolean, open: Set<Ref>, width: number): Piece[] {
  const compound = (...parts: Piece[]): Piece[] => (atomic ? ["(", ...parts, ")"] : parts);
  const operand = (field: Value): Piece => ({ value: field, atomic: true });

  if (value instanceof Ref) {
    if (open.has(value)) return compound("ref ...");
    open.add(value);
    return compound("ref ", operand(value.contents), { leave: value });
  }
  if (typeof value === "string") return [showScalar(value.slice(0, width))];
  if (!(value instanceof Data)) return [showScalar(value)];

  const { tag, fields } = value;
  if (isTupleTag(tag) && tag.arity !== 1) return enclosed("(", fields, ")");
  if (tag.labels) return enclosed("{", fields, "}", [...tag.labels.keys()]);
  if (tag === nilTag || tag === consTag) {
    const elements = elementsOf(value);
    return elements
      ? enclosed("[", elements.slice(0, width), "]")
      : compound(...improperList(value));
  }
  if (tag === exceptionNameTag) return [fields[0] as string];
  if (tag === exceptionTag) {
    const [name, payloadType] = (fields[0] as Data).fields as string[];
    return payloadType === "" ? [name!] : compound(`${name} `, operand(fields[1]!));
  }
  if (fields.length === 0) return [tag.name];
  if (fields.length === 1) return compound(`${tag.name} `, operand(fields[0]!));
  const parts = [`${tag.name} `, ...enclosed("(", fields.slice(0, width), ")")];
  return atomic ? ["(", ...parts, ")"] : parts;
}

/** Only an ill-typed program builds one of these. */
function improperList({ fields }: Data): Piece[] {
  return [{ value: fields[0]!, atomic: true }, "::", { value: fields[1]!, atomic: false }];
}

function enclosed(
  open: string,
  items: readonly Value[],
  close: string,
  labels?: string[],
): Piece[] {
  reserve(items.length * 2 * bytesIn.node);
  const parts: Piece[] = [open];
  items.forEach((value, index) => {
    parts.push(`${index > 0 ? "," : ""}${labels ? `${labels[index]}=` : ""}`);
    parts.push({ value, atomic: false });
  });
  parts.push(close);
  return parts;
}

function showScalar(value: Value): string {
  if (isInteger(value)) return String(value).replace("-", "~");
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") return `"${escapeText(value)}"`;
  // A tag or a key is a symbol with no spelling.
  if (typeof value === "symbol")
    return `${Symbol.keyFor(value) === undefined ? "" : "'"}${value.description}`;
  if (value instanceof Char) return `#"${escapeText(String.fromCodePoint(value.code))}"`;
  return opaqueSort(value)!;
}

const namedEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\x07": "\\a",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\v": "\\v",
  "\f": "\\f",
  "\r": "\\r",
};

/** The inside of an SML string literal. Printable characters beyond ASCII stand for themselves. */
export const escapeText = (text: string): string =>
  replaceEach(text, /["\\\p{Cc}]/gu, (character) => {
    const code = character.charCodeAt(0);
    const numeric = code < 32 ? `\\^${String.fromCharCode(code + 64)}` : `\\${code}`;
    return namedEscapes[character] ?? numeric;
  });
