import { LimitReached } from "../engine/halt.ts";
import { limits } from "../limits.ts";
import { elementsOf, listOf } from "../value/list.ts";
import { escapeText, showValue } from "../value/show-value.ts";
import { Char, type Value } from "../value/value.ts";
import { asInteger } from "./integers.ts";
import { definePrimitives, expected } from "./primitive.ts";

export const asString = (value: Value): string =>
  typeof value === "string" ? value : expected("a string", value);

export const asChar = (value: Value): Char =>
  value instanceof Char ? value : expected("a character", value);

/** An integer from 0 to `most`. */
export const asIndex = (value: Value, most: number): number =>
  typeof value === "number" && value >= 0 && value <= most
    ? value
    : expected(`an integer from 0 to ${most}`, value);

export function checkStringLength(length: number): void {
  if (length > limits.stringLength) {
    throw new LimitReached(`a string may have at most ${limits.stringLength} characters`);
  }
}

/** A string is indexed by code point. Most have one code unit for each, and need no splitting. */
const codePoints = (text: string): string | string[] =>
  /[\ud800-\udbff]/.test(text) ? [...text] : text;

const textOf = (char: Value): string => String.fromCodePoint(asChar(char).code);
const charOf = (text: string): Char => Char.of(text.codePointAt(0)!);

function substring(text: Value, from: Value, length: Value): string {
  const characters = codePoints(asString(text));
  const start = asIndex(from, characters.length);
  const part = characters.slice(start, start + asIndex(length, characters.length - start));
  return typeof part === "string" ? part : part.join("");
}

export const textPrimitives = definePrimitives({
  concat: (a, b) => {
    const [left, right] = [asString(a), asString(b)];
    checkStringLength(left.length + right.length);
    return left + right;
  },
  size: (text) => codePoints(asString(text)).length,
  substring,
  charAt: (text, index) => charOf(substring(text, index, 1)),
  explode: (text) => listOf(Array.from(asString(text), charOf)),
  implode: (chars) => (elementsOf(chars) ?? expected("a list", chars)).map(textOf).join(""),
  str: textOf,
  ord: (char) => asChar(char).code,
  chr: (code) => Char.of(asIndex(code, 0x10ffff)),
  intToString: (value) => showValue(asInteger(value)),
  // A value prints its letters as they are, but SML's `String.toString` numbers all that are not ASCII.
  escapeString: (text) =>
    escapeText(asString(text)).replace(/[\xa0-\xff]/g, (letter) => `\\${letter.charCodeAt(0)}`),
});
