// The written forms of characters, strings, symbols and numbers, for the reader and the printer.
import { replaceEach } from "../../value/long-text.ts";
import type { Dialect } from "./values.ts";

const guileControls =
  "nul soh stx etx eot enq ack alarm backspace tab newline vtab page return so si " +
  "dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us space";

function characterName(code: number, dialect: Dialect): string | undefined {
  if (code === 127) return dialect === "racket" ? "rubout" : "delete";
  const namedInRacket = code === 0 || code === 32 || (code >= 8 && code <= 13);
  return dialect === "scheme" || namedInRacket ? guileControls.split(" ")[code] : undefined;
}

const otherNames = new Map([
  ["null", 0],
  ["linefeed", 10],
  ["escape", 27],
  ["altmode", 27],
  ["delete", 127],
  ["rubout", 127],
]);

export function characterNamed(name: string): number | undefined {
  const index = guileControls.split(" ").indexOf(name);
  return index >= 0 ? index : otherNames.get(name);
}

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");

const racketEscape = (code: number): string =>
  code > 0xffff ? `U${hex(code, 8).toUpperCase()}` : `u${hex(code, 4).toUpperCase()}`;

export function writeCharacter(code: number, dialect: Dialect): string {
  const character = String.fromCodePoint(code);
  if (!/[\p{C}\p{Z}]/u.test(character)) return `#\\${character}`;
  const numeric = dialect === "racket" ? racketEscape(code) : `x${hex(code, 1)}`;
  return `#\\${characterName(code, dialect) ?? numeric}`;
}

/** The character that each letter stands for after a backslash. */
export const stringEscapes: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" }),
);

export function writeString(text: string, dialect: Dialect): string {
  const escape = (character: string, offset: number): string => {
    if (character === '"' || character === "\\") return character;
    for (const [letter, meaning] of stringEscapes) if (meaning === character) return letter;
    const code = character.codePointAt(0)!;
    if (dialect === "racket") return code === 27 ? "e" : racketEscape(code);
    if (code > 0xff) return code > 0xffff ? `U${hex(code, 6)}` : `u${hex(code, 4)}`;
    // Guile's two digits need R7RS's semicolon where what follows would pass for their end.
    return `x${hex(code, 2)}${/^[\da-f]*;/i.test(text.slice(offset + 1, offset + 9)) ? ";" : ""}`;
  };
  return `"${replaceEach(text, /["\\\p{C}]/gu, (found, at) => `\\${escape(found, at)}`)}"`;
}

const real = String.raw`(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[edfsl][+-]?\d+)?)`;
const signed = String.raw`[+-](?:${real}|(?:inf|nan)\.[0f])`;
const number = new RegExp(
  `^(?:(?:${real}|${signed})(?:@(?:${real}|${signed}))?|(?:${real}|${signed})?(?:${signed}|[+-])i)$`,
  "i",
);

/** Whether a token is a number of any kind, including those that Concord lacks. */
export const spellsNumber = (token: string): boolean => number.test(token);

export function writeSymbol(name: string, dialect: Dialect): string {
  const misleading = name === "" || name === "." || spellsNumber(name) || /^[‘’“”]/.test(name);
  if (dialect === "scheme") {
    if (!misleading && !/^['`,]|[\s\p{C}()[\]{}";#|]/u.test(name)) return name;
    const escape = (found: string): string => `\\x${hex(found.codePointAt(0)!, 1)};`;
    return `#{${replaceEach(name, /[\p{C}()[\]{}\\]/gu, escape)}}#`;
  }
  const special = /^#(?!%)|[\s\p{C}()[\]{}",'`;|\\]/gu;
  if (!misleading && name.search(special) < 0) return name;
  if (!name.includes("|")) return `|${name}|`;
  return replaceEach(name, special, (found) => `\\${found}`).replace(/^[‘’“”]/, "\\$&");
}
