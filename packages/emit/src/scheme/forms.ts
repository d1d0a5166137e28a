// The layout of S-expressions, and Scheme's literals.
import { Char, defaultTag, isInteger, type Value } from "@concord/core";
import {
  align,
  type Doc,
  filled,
  group,
  join,
  line,
  nest,
  separated,
  widthOf,
} from "@concord/core/notation";

/** `(head operand ...)` */
export function form(head: Doc, ...operands: readonly Doc[]): Doc {
  return formOf(head, operands);
}

export function formOf(head: Doc, operands: readonly Doc[]): Doc {
  if (operands.length === 0) return group("(", head, ")");
  const rest = operands.every((each) => widthOf(each) < 16)
    ? filled(operands)
    : separated(operands, line);
  return widthOf(head) <= 8
    ? group("(", head, " ", align(rest), ")")
    : align(group("(", head, nest(line, rest), ")"));
}

/** A form whose body is indented under its first line, as that of `lambda` and `let` is. */
export const block = (keyword: string, first: Doc, body: readonly Doc[]): Doc =>
  align(group(`(${keyword} `, first, nest(line, separated(body, line)), ")"));

export const lambda = (parameter: string, body: Doc): Doc =>
  block("lambda", `(${parameter})`, [body]);

export type Binding = readonly [name: string, value: Doc];

type Keyword = "let" | "let*" | "letrec";

const simplest = (keyword: Keyword, bindings: readonly Binding[]): Keyword =>
  keyword === "let*" && bindings.length === 1 ? "let" : keyword;

function bindingList(bindings: readonly Binding[]): Doc {
  const pairs = bindings.map(([name, value]) => form(name, value));
  return group("(", align(separated(pairs, line)), ")");
}

export const bind = (keyword: Keyword, bindings: readonly Binding[], body: readonly Doc[]): Doc =>
  bindings.length === 0
    ? sequence(body)
    : block(simplest(keyword, bindings), bindingList(bindings), body);

/** Each form is the body of the one before. They stand in one column, or a program would drift right. */
export function bindInTurn(
  forms: readonly { readonly keyword: Keyword; readonly bindings: readonly Binding[] }[],
  body: readonly Doc[],
): Doc {
  if (forms.length === 0) return sequence(body);
  const heads = forms.map(({ keyword, bindings }) =>
    join(`(${simplest(keyword, bindings)} `, bindingList(bindings)),
  );
  return align(
    group(separated(heads, line), nest(line, separated(body, line)), ")".repeat(forms.length)),
  );
}

export const sequence = (body: readonly Doc[]): Doc =>
  body.length === 1 ? body[0]! : formOf("begin", body);

/** Schemes differ in their escapes and their names for characters, so these use the fewest. */
export function literal(value: Value): Doc {
  if (isInteger(value)) return String(value);
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (value instanceof Char) {
    const text = String.fromCodePoint(value.code);
    return /^[A-Za-z\d]$/.test(text) ? `#\\${text}` : `(integer->char ${value.code})`;
  }
  if (value === defaultTag) return "default-tag";
  if (typeof value === "symbol") {
    const name = value.description!;
    return /^[a-z][a-z\d!?*-]*$/.test(name) ? `'${name}` : form("string->symbol", literal(name));
  }
  const parts = (value as string).split(/((?!\n)[\p{C}\p{Zl}\p{Zp}])/u).map((part, index) => {
    if (index % 2 === 1) return `(string (integer->char ${part.codePointAt(0)}))`;
    return `"${part.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  });
  return parts.length === 1
    ? parts[0]!
    : formOf(
        "string-append",
        parts.filter((part) => part !== '""'),
      );
}
