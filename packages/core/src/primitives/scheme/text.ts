// Primitives that make text. Those that take a `dialect` and a `style` take them as strings.
import { Wrong } from "../../engine/halt.ts";
import { checkStringLength, reserve } from "../../engine/memory.ts";
import { limits } from "../../limits.ts";
import { LongText, replaceEach } from "../../value/long-text.ts";
import { fieldsOf, unit } from "../../value/tag.ts";
import { Char, type Integer, type Value } from "../../value/value.ts";
import { asInteger, integerOf } from "../integers.ts";
import { definePrimitives } from "../primitive.ts";
import { asChar, asIndex, asString } from "../text.ts";
import { spellsNumber } from "./atoms.ts";
import { argumentsOf } from "./calls.ts";
import { mistyped } from "./mistyped.ts";
import { printValue, showSchemeValue, type Style } from "./print.ts";
import { type Dialect, listElements, Unsupported } from "./values.ts";

const prefixes: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** The integer that `text` spells in radix 2, 8, 10 or 16. It may pass the size limit. */
export function parseInteger(text: string, radix: number): Integer | undefined {
  const digits = "0123456789abcdef".slice(0, radix);
  const [, sign, magnitude] = new RegExp(`^([+-]?)([${digits}]+)$`, "i").exec(text) ?? [];
  if (magnitude === undefined) return undefined;
  // Digits beyond these cannot bring the number back under the limit, and are slow to convert.
  const exact = BigInt(
    prefixes[radix] + magnitude.replace(/^0+\B/, "").slice(0, limits.integerBits),
  );
  return integerOf(sign === "-" ? -exact : exact);
}

function asRadix(value: Value): number {
  return asIndex(value, 16) in prefixes ? (value as number) : mistyped("2, 8, 10 or 16", value);
}

function stringToNumber(text: Value, radix: Value): Value {
  const prefix = { "#b": 2, "#o": 8, "#d": 10, "#x": 16 }[asString(text).slice(0, 2).toLowerCase()];
  const integer = parseInteger(asString(text).slice(prefix ? 2 : 0), prefix ?? asRadix(radix));
  if (integer !== undefined || !spellsNumber(asString(text))) return integer ?? false;
  throw new Unsupported(
    `string->number: only integers are supported, and ${asString(text)} is not one`,
  );
}

function format(dialect: Dialect, template: string, values: readonly Value[]): string {
  let used = 0;
  let length = template.length;
  const next = (): Value => values[used++] ?? wrongCount();
  const wrongCount = (): never => {
    const count = `${values.length} argument${values.length === 1 ? "" : "s"}`;
    throw new Wrong(`format: ${JSON.stringify(template)} does not take ${count}`);
  };
  const directive = (letter: string): string => {
    if (letter === "~") return "~";
    if (letter === "n" || letter === "%") return "\n";
    if (/^\s/.test(letter)) return "";
    if ("acd".includes(letter)) return printValue(next(), "display", dialect);
    if (letter === "s") return printValue(next(), "write", dialect);
    if (letter === "v" || letter === "e") return showSchemeValue(next(), dialect);
    const radix = { b: 2, o: 8, x: 16 }[letter];
    if (radix) return asInteger(next()).toString(radix);
    throw new Unsupported(`format: the directive ~${letter} is not supported`);
  };
  const text = replaceEach(template, /~(?:[^\S\n]*\n[^\S\n]*|[^\S\n]+|.)/g, (found) => {
    const part = directive(found.slice(1).toLowerCase());
    checkStringLength((length += part.length));
    return part;
  });
  return used === values.length ? text : wrongCount();
}

const characterClasses: Readonly<Record<string, RegExp>> = {
  alphabetic: /\p{Alphabetic}/u,
  numeric: /\p{N}/u,
  whitespace: /\p{White_Space}/u,
  upper: /\p{Uppercase}/u,
  lower: /\p{Lowercase}/u,
};

export const characterHasClass = (name: Value, char: Value): boolean =>
  characterClasses[asString(name)]?.test(String.fromCodePoint(asChar(char).code)) ??
  mistyped("a class of characters", name);

/** Changes the case of a string, or of a character that has a single one in the other case. */
function recase(value: Value, change: (text: string) => string): Value {
  if (typeof value === "string") {
    const changed = change(asString(value));
    checkStringLength(changed.length);
    return changed;
  }
  const [first, second] = change(String.fromCodePoint(asChar(value).code));
  return second === undefined ? Char.of(first!.codePointAt(0)!) : value;
}

export const schemeTextPrimitives = {
  ...definePrimitives({
    stringToSymbol: (text) => Symbol.for(asString(text)),
    symbolToString: (symbol) =>
      typeof symbol === "symbol" ? symbol.description! : mistyped("a symbol", symbol),
    numberToString(number, radix) {
      const digits = asInteger(number).toString(asRadix(radix));
      reserve(digits.length);
      return digits;
    },
    stringToNumber,
    upcase: (value) => recase(value, (text) => text.toUpperCase()),
    downcase: (value) => recase(value, (text) => text.toLowerCase()),
  }),
  ...definePrimitives(
    {
      showDatum: (dialect, style, value) =>
        printValue(value, asString(style) as Style, asString(dialect) as Dialect),
      /** What a Racket module prints for the results of one of its expressions. */
      showResults(results) {
        const text = new LongText();
        for (const result of argumentsOf(results))
          if (!fieldsOf(result, unit.tag)) text.add(`${showSchemeValue(result, "racket")}\n`);
        return text.finish();
      },
      formatData: (dialect, template, values) =>
        format(
          asString(dialect) as Dialect,
          asString(template),
          listElements(values) ?? mistyped("a list", values),
        ),
    },
    { readsStore: true },
  ),
};
