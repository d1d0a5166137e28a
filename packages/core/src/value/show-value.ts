import { LimitReached } from "../engine/halt.ts";
import { limits } from "../limits.ts";
import { elementsOf } from "./list.ts";
import { consTag, exceptionNameTag, exceptionTag, isTupleTag, nilTag, tupleTag } from "./tag.ts";
import { Char, Data, isInteger, opaqueSort, Ref, type Value } from "./value.ts";

/** Text to emit, a value to print, or the end of a ref's contents. */
type Piece = string | { readonly value: Value; readonly atomic: boolean } | { readonly leave: Ref };

/** A value as SML/NJ's top level prints it, but in full. A ref met inside itself is `ref ...`. */
export function showValue(value: Value): string {
  const { text, complete } = showUpTo(value, limits.stringLength);
  if (complete) return text;
  throw new LimitReached(`a printed value may have at most ${limits.stringLength} characters`);
}

/** The start of a value, for messages and traces. */
export function sketchValue(value: Value, width = 60): string {
  const { text, complete } = showUpTo(value, width);
  return complete ? text : `${text.slice(0, width - 1)}…`;
}

function showUpTo(value: Value, width: number): { text: string; complete: boolean } {
  const open = new Set<Ref>();
  const pending: Piece[] = [{ value, atomic: false }];
  let text = "";
  while (pending.length > 0 && text.length <= width) {
    const piece = pending.pop()!;
    if (typeof piece === "string") text += piece;
    else if ("leave" in piece) open.delete(piece.leave);
    else for (const part of partsOf(piece.value, piece.atomic, open).reverse()) pending.push(part);
  }
  return { text, complete: text.length <= width };
}

function partsOf(value: Value, atomic: boolean, open: Set<Ref>): Piece[] {
  const compound = (...parts: Piece[]): Piece[] => (atomic ? ["(", ...parts, ")"] : parts);
  const operand = (field: Value): Piece => ({ value: field, atomic: true });

  if (value instanceof Ref) {
    if (open.has(value)) return compound("ref ...");
    open.add(value);
    return compound("ref ", operand(value.contents), { leave: value });
  }
  if (!(value instanceof Data)) return [showScalar(value)];

  const { tag, fields } = value;
  if (isTupleTag(tag) && tag.arity !== 1) return enclosed("(", fields, ")");
  if (tag.labels) return enclosed("{", fields, "}", [...tag.labels.keys()]);
  if (tag === nilTag || tag === consTag) {
    const elements = elementsOf(value);
    return elements ? enclosed("[", elements, "]") : compound(...improperList(value));
  }
  if (tag === exceptionNameTag) return [fields[0] as string];
  if (tag === exceptionTag) {
    const [name, payloadType] = (fields[0] as Data).fields as string[];
    return payloadType === "" ? [name!] : compound(`${name} `, operand(fields[1]!));
  }
  if (fields.length === 0) return [tag.name];
  if (fields.length === 1) return compound(`${tag.name} `, operand(fields[0]!));
  return compound(`${tag.name} `, operand(new Data(tupleTag(fields.length), fields)));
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
  text.replace(/["\\\p{Cc}]/gu, (character) => {
    const code = character.charCodeAt(0);
    const numeric = code < 32 ? `\\^${String.fromCharCode(code + 64)}` : `\\${code}`;
    return namedEscapes[character] ?? numeric;
  });
