import { bytesIn, checkElementCount, checkStringLength, reserve } from "../engine/memory.ts";
import { elementsOf, listOf } from "../value/list.ts";
import { replaceEach } from "../value/long-text.ts";
import { escapeText, showValue } from "../value/show-value.ts";
import { Char, type Value } from "../value/value.ts";
import { asInteger } from "./integers.ts";
import { definePrimitives, expected } from "./primitive.ts";

/** V8 joins strings lazily, so whatever first reads one may copy the whole of it. */
export function asString(value: Value): string {
  if (typeof value !== "string") return expected("a string", value);
  reserve(value.length * bytesIn.character);
  return value;
}

export const asChar = (value: Value): Char =>
  value instanceof Char ? value : expected("a character", value);

/** An integer from 0 to `most`. */
export const asIndex = (value: Value, most: number): number =>
  typeof value === "number" && value >= 0 && value <= most
    ? value
    : expected(`an integer from 0 to ${most}`, value);

/** A string is indexed by code point. Most have one code unit for each, and need no splitting. */
function codePoints(text: string): string | string[] {
  if (!/[\ud800-\udbff]/.test(text)) return text;
  reserve(text.length * 2 * bytesIn.slot);
  return [...text];
}

const textOf = (char: Value): string => String.fromCodePoint(asChar(char).code);
const charOf = (text: string): Char => Char.of(text.codePointAt(0)!);

function substring(text: Value, from: Value, length: Value): string {
  const characters = codePoints(asString(text));
  const start = asIndex(from, characters.length);
  const part = characters.slice(start, start + asIndex(length, characters.length - start));
  return typeof part === "string" ? part : part.join("");
}

function explode(text: Value): Value {
  const characters = codePoints(asString(text));
  checkElementCount(characters.length);
  reserve(characters.length * bytesIn.slot);
  return listOf(Array.from(characters, charOf));
}

function implode(list: Value): string {
  const chars = elementsOf(list) ?? expected("a list", list);
  reserve(chars.length * 2 * bytesIn.slot);
  const text = chars.map(textOf).join("");
  checkStringLength(text.length);
  return text;
}

export const textPrimitives = definePrimitives({
  concat: (a, b) => {
    // Joining reads neither, and so reserves nothing.
    if (typeof a !== "string") return expected("a string", a);
    if (typeof b !== "string") return expected("a string", b);
    checkStringLength(a.length + b.length);
    return a + b;
  },
  size: (text) => codePoints(asString(text)).length,
  substring,
  charAt: (text, index) => charOf(substring(text, index, 1)),
  explode,
  implode,
  str: textOf,
  ord: (char) => asChar(char).code,
  chr: (code) => Char.of(asIndex(code, 0x10ffff)),
  intToString: (value) => showValue(asInteger(value)),
  // A value prints its letters as they are, but SML's `String.toString` numbers all that are not ASCII.
  escapeString: (text) =>
    replaceEach(
      escapeText(asString(text)),
      /[\xa0-\xff]/g,
      (letter) => `\\${letter.charCodeAt(0)}`,
    ),
});
