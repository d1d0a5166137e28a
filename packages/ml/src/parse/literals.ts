import { Char, integerOf, limits, refuse } from "@concord/core";
import type { Constant } from "../syntax.ts";

interface Literal {
  readonly value: Constant["value"];
  readonly end: number;
}

const number =
  /(?<word>0w(?:x[\da-fA-F]+|\d+))|~?(?<digits>0x[\da-fA-F]+|\d+)(?<real>\.\d+(?:[eE]~?\d+)?|[eE]~?\d+)?/y;

export function readNumber(text: string, start: number): Literal | undefined {
  number.lastIndex = start;
  const found = number.exec(text)?.groups;
  if (!found) return undefined;
  const span = { start, end: number.lastIndex };
  const hint = "the only numbers are exact integers";
  if (found.word) refuse(span, "words are not supported", { hint });
  if (found.real) refuse(span, "real numbers are not supported", { hint });

  const digits = found.digits!;
  const magnitude = digits.length < limits.integerBits / 3 ? BigInt(digits) : undefined;
  if (magnitude === undefined || magnitude >> BigInt(limits.integerBits - 1) !== 0n) {
    refuse(span, `an integer may have at most ${limits.integerBits} bits`);
  }
  return { value: integerOf(text[start] === "~" ? -magnitude : magnitude), end: span.end };
}

/** A string or a character. */
export function readQuoted(text: string, start: number): Literal | undefined {
  if (text[start] === '"') return readString(text, start);
  if (!text.startsWith('#"', start)) return undefined;
  const { value, end } = readString(text, start + 1);
  if ([...value].length !== 1) refuse({ start, end }, "a character constant holds one character");
  return { value: Char.of(value.codePointAt(0)!), end };
}

const plainRun = /[^"\\\n]*/y;

function readString(text: string, start: number): { value: string; end: number } {
  let value = "";
  for (let offset = start + 1; ;) {
    plainRun.lastIndex = offset;
    value += plainRun.exec(text)![0];
    offset = plainRun.lastIndex;
    if (text[offset] === '"') return { value, end: offset + 1 };
    if (text[offset] !== "\\") refuseUnclosed(text, start, offset);
    const escape = readEscape(text, offset);
    value += escape.value;
    offset = escape.end;
  }
}

function refuseUnclosed(text: string, start: number, end: number): never {
  const curly = start + text.slice(start, end).search(/[“”]/);
  if (curly < start) {
    refuse({ start, end }, "this string is not closed on its line", { hint: 'end it with `"`' });
  }
  refuse({ start: curly, end: curly + 1 }, "a curly quote does not close a string", {
    hint: 'write `"`',
  });
}

const namedEscapes: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  '"': '"',
  "\\": "\\",
};

const escapeSequence = /\\(?:([abtnvfr"\\])|\^([@-_])|(\d{3})|u([\da-fA-F]{4})|\s+\\)/y;

function readEscape(text: string, start: number): { value: string; end: number } {
  escapeSequence.lastIndex = start;
  const found = escapeSequence.exec(text);
  if (!found) {
    if (text.slice(start + 1).trim() === "") refuse({ start, end: start + 1 }, unclosedGap);
    refuse({ start, end: start + 2 }, "unknown escape in a string", {
      hint: "write `\\\\` for a backslash",
    });
  }
  const [, named, control, decimal, hexadecimal] = found;
  const end = escapeSequence.lastIndex;
  if (named) return { value: namedEscapes[named]!, end };
  if (control) return { value: String.fromCharCode(control.charCodeAt(0) - 64), end };
  if (!decimal && !hexadecimal) return { value: "", end };
  const code = decimal ? Number(decimal) : parseInt(hexadecimal!, 16);
  if (decimal ? code > 255 : code >= 0xd800 && code <= 0xdfff) {
    refuse({ start, end }, "this escape is not the code of a character");
  }
  return { value: String.fromCharCode(code), end };
}

export const unclosedGap = "this string is never closed";
