// Reads whatever is not a list: strings, characters, numbers, booleans, keywords and identifiers.
import {
  Char,
  characterNamed,
  LimitReached,
  parseInteger,
  refuse,
  spellsNumber,
  stringEscapes,
  type Value,
} from "@concord/core";
import type { Scanner } from "./scanner.ts";
import type { Syntax } from "./syntax.ts";

type Unplaced<Each> = Each extends unknown ? Omit<Each, "span"> : never;
type Atom = Unplaced<Syntax>;

const literal = (value: Value): Atom => ({ kind: "literal", value });
const unsupported = (feature: string): Atom => ({ kind: "unsupported", feature });

export function readAtom(scanner: Scanner): Atom {
  const start = scanner.offset;
  if (scanner.take(/"/y)) return literal(readDelimited(scanner, start, /"/y));
  if (scanner.take(/#\{/y)) return identifier(readDelimited(scanner, start, /\}#/y));
  if (scanner.take(/#\\/y)) return literal(readCharacter(scanner, start));
  if (scanner.take(/#(?!%)/y)) return readHashed(scanner, start);
  const quote = scanner.take(/[‘’“”]/y);
  if (quote) {
    const plain = "‘’".includes(quote) ? "'" : '"';
    scanner.fail(start, `a curly quote, ${quote}, is not Scheme`, `write ${plain} instead`);
  }
  const { text, escaped } = readToken(scanner);
  if (escaped || !spellsNumber(text)) return identifier(text);
  return readNumber(scanner, start, text, 10);
}

const identifier = (name: string): Atom => ({ kind: "identifier", name });

/** A run of characters up to a delimiter. Bars, and in Racket backslashes, quote characters. */
function readToken(scanner: Scanner): { text: string; escaped: boolean } {
  const racket = scanner.dialect === "racket";
  const plain = racket ? /[^\s\p{C}()[\]{}";|\\'`,]+/uy : /[^\s\p{C}()[\]{}";|]+/uy;
  let [text, escaped] = ["", false];
  for (;;) {
    text += scanner.take(plain) ?? "";
    const start = scanner.offset;
    const invisible = scanner.take(/(?!\s)\p{C}/uy)?.codePointAt(0);
    if (invisible !== undefined) {
      const code = invisible.toString(16).toUpperCase().padStart(4, "0");
      scanner.fail(start, `unexpected invisible character U+${code}`, "delete it");
    }
    if (scanner.take(/\|/y)) text += readDelimited(scanner, start, /\|/y, !racket);
    else if (!scanner.take(/\\/y)) return { text, escaped };
    else text += scanner.take(/./suy) ?? scanner.fail(start, "nothing follows this backslash");
    escaped = true;
  }
}

function readDelimited(scanner: Scanner, start: number, close: RegExp, escapes = true): string {
  const opener = { start, end: scanner.offset };
  let text = "";
  while (!scanner.take(close)) {
    const piece = scanner.take(/[^"|}\\]+|./sy);
    if (piece === undefined) {
      const hint = /[“”]/.test(text) ? 'a curly quote does not close it: write "' : undefined;
      refuse(opener, `this \`${scanner.text.slice(start, opener.end)}\` is never closed`, { hint });
    }
    text += piece === "\\" && escapes ? readEscape(scanner) : piece;
  }
  return text;
}

function readEscape(scanner: Scanner): string {
  const start = scanner.offset - 1;
  const racket = scanner.dialect === "racket";
  if (scanner.take(racket ? /\n/y : /[ \t]*\n[ \t]*/y)) return "";
  const hex = scanner.take(
    racket
      ? /x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y
      : /x[\da-fA-F]{1,6};|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}/y,
  );
  if (hex) return String.fromCodePoint(codePoint(scanner, start, parseInt(hex.slice(1), 16)));
  const octal = scanner.take(racket ? /[0-7]{1,3}/y : /0/y);
  if (octal) return String.fromCharCode(parseInt(octal, 8));
  const letter = scanner.take(/./suy) ?? "";
  if (/["'\\|(]/.test(letter)) return letter;
  if (letter === "e") return "\x1b";
  return stringEscapes.get(letter) ?? scanner.fail(start, `unknown escape \`\\${letter}\``);
}

function codePoint(scanner: Scanner, start: number, code: number): number {
  const valid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return valid ? code : scanner.fail(start, "there is no character with this code");
}

function readCharacter(scanner: Scanner, start: number): Char {
  const name = scanner.take(/[a-zA-Z\d]+|./suy) ?? "";
  if ([...name].length === 1) return Char.of(name.codePointAt(0)!);
  if (/^[xuU][\da-fA-F]+$/.test(name)) {
    return Char.of(codePoint(scanner, start, parseInt(name.slice(1), 16)));
  }
  const code = /^[0-7]{3}$/.test(name) ? parseInt(name, 8) : characterNamed(name.toLowerCase());
  return Char.of(code ?? scanner.fail(start, `unknown character \`#\\${name.slice(0, 20)}\``));
}

function readHashed(scanner: Scanner, start: number): Atom {
  const quoted = scanner.take(/(?:[rp]x)?#?"/y);
  if (quoted) {
    readDelimited(scanner, start, /"/y);
    return unsupported(quoted.includes("x") ? "regular expressions" : "byte strings");
  }
  const { text } = readToken(scanner);
  if (/^(?:t|true|f|false)$/i.test(text)) return literal(/^t/i.test(text));
  if (text.startsWith(":")) return { kind: "keyword", name: text.slice(1) };
  const radix = { b: 2, o: 8, d: 10, e: 10, x: 16 }[text.charAt(0).toLowerCase()];
  if (radix && /^.[+-]?[\da-f./]+$/i.test(text)) {
    return readNumber(scanner, start, text.slice(1), radix);
  }
  if (/^i[\d.+-]/.test(text)) return unsupported("real numbers");
  if (/^\d+[=#]/.test(text)) scanner.fail(start, "datum labels are not supported");
  return scanner.fail(start, `the syntax \`#${text.slice(0, 20)}\` is not supported`);
}

function readNumber(scanner: Scanner, start: number, text: string, radix: number): Atom {
  try {
    const integer = parseInteger(text, radix);
    if (integer !== undefined) return literal(integer);
  } catch (error) {
    if (error instanceof LimitReached) scanner.fail(start, error.message);
    throw error;
  }
  if (radix !== 10 && !/[./]/.test(text)) scanner.fail(start, `this is no number in base ${radix}`);
  if (/i$|@/i.test(text)) return unsupported("complex numbers");
  return unsupported(text.includes("/") ? "rational numbers" : "real numbers");
}
