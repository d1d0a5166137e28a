// `display`, `write`, and Racket's `print`, which shows a value as an expression that builds it.
// Each kind of data is laid out as text around its parts. Those wait in a list, not on the host stack.
import { bytesIn, reserve } from "../../engine/memory.ts";
import { elementsOf } from "../../value/list.ts";
import { LongText } from "../../value/long-text.ts";
import { consTag, fieldsOf, nilTag, unit } from "../../value/tag.ts";
import { Char, Data, opaqueSort, Ref, type Value } from "../../value/value.ts";
import { writeCharacter, writeString, writeSymbol } from "./atoms.ts";
import { isOpaque, partsOf, survey, type Survey, visibleFields } from "./survey.ts";
import {
  boxTag,
  contentsOf,
  describeType,
  type Dialect,
  isNamed,
  mutablePairTag,
  pairFields,
  refuseHashTable,
} from "./values.ts";

export type Style = "display" | "write" | "print";

/** `quoted` is Racket's `print` underneath a quotation mark. */
type Mode = Style | "quoted";

/** Finished text, or a value that is still to be laid out. */
type Piece = string | { readonly value: Value; readonly mode: Mode };

export function printValue(root: Value, style: Style, dialect: Dialect): string {
  const layout = new Layout(survey(root), dialect);
  const pending: Piece[] = [{ value: root, mode: style }];
  const text = new LongText();
  while (pending.length > 0) {
    const piece = pending.pop()!;
    if (typeof piece === "string") text.add(piece);
    else for (const part of layout.of(piece.value, piece.mode).reverse()) pending.push(part);
  }
  return text.finish();
}

/** A value as the dialect's own top level shows it. */
export const showSchemeValue = (value: Value, dialect: Dialect): string =>
  printValue(value, dialect === "racket" ? "print" : "write", dialect);

function spaced(values: readonly Value[], mode: Mode, space = " "): Piece[] {
  reserve(values.length * 2 * bytesIn.node);
  const pieces: Piece[] = [];
  for (const value of values) pieces.push(space, { value, mode });
  return pieces.slice(1);
}

const abbreviations = new Map<Value | undefined, string>([
  [Symbol.for("quote"), "'"],
  [Symbol.for("quasiquote"), "`"],
  [Symbol.for("unquote"), ","],
  [Symbol.for("unquote-splicing"), ",@"],
  [Symbol.for("syntax"), "#'"],
]);

class Layout {
  /** Datum labels, numbered in the order in which they are printed. */
  private readonly labels = new Map<Data, number>();

  constructor(
    private readonly survey: Survey,
    private readonly dialect: Dialect,
  ) {}

  of(value: Value, mode: Mode): Piece[] {
    if (value instanceof Ref) return [{ value: value.contents, mode }];
    if (!(value instanceof Data)) return [this.atom(value, mode)];
    if (!this.survey.cyclic.has(value)) return this.data(value, mode);
    if (this.labels.has(value)) return [`#${this.labels.get(value)}#`];
    this.labels.set(value, this.labels.size);
    return [`#${this.labels.get(value)}=`, ...this.data(value, mode)];
  }

  private atom(value: Exclude<Value, Data | Ref>, mode: Mode): string {
    const { dialect } = this;
    if (typeof value === "boolean") return value ? "#t" : "#f";
    if (typeof value === "number" || typeof value === "bigint") return String(value);
    if (opaqueSort(value)) return "#<procedure>";
    if (typeof value === "string") return mode === "display" ? value : writeString(value, dialect);
    if (value instanceof Char)
      return mode === "display"
        ? String.fromCodePoint(value.code)
        : writeCharacter(value.code, dialect);
    const name = (value as symbol).description!;
    if (mode === "print") return `'${writeSymbol(name, dialect)}`;
    return mode === "display" && dialect === "racket" ? name : writeSymbol(name, dialect);
  }

  private data(data: Data, mode: Mode): Piece[] {
    if (data.tag === unit.tag) return [this.dialect === "racket" ? "#<void>" : "#<unspecified>"];
    if (isNamed(data, "record")) return this.record(data, mode);
    if (isNamed(data, "applicable")) return ["#<procedure>"];
    if (isNamed(data, "arguments")) return spaced(partsOf(data), mode, "\n");
    if (mode === "print")
      return this.survey.unquotable.has(data)
        ? this.call(data)
        : ["'", ...this.data(data, "quoted")];
    if (data.tag === nilTag) return ["()"];
    if (data.tag === boxTag) return ["#&", ...spaced(partsOf(data), mode)];
    return pairFields(data) ? this.list(data, mode) : ["#(", ...spaced(partsOf(data), mode), ")"];
  }

  /** `(1 2)` or `(1 . 2)`. Racket puts mutable pairs in braces. */
  private list(first: Data, mode: Mode): Piece[] {
    const { elements, tail } = this.spine(first);
    const inBraces = this.dialect === "racket" && first.tag === mutablePairTag;
    const [open, close] = inBraces ? ["{", "}"] : ["(", ")"];
    if (!fieldsOf(tail, nilTag))
      return [open, ...spaced(elements, mode), " . ", { value: tail, mode }, close];

    // Under a quotation mark, `(quote x)` is `'x`, and so `(1 quote x)` is `(1 . 'x)`.
    const mark = mode === "quoted" && abbreviations.get(elements.at(-2));
    if (!mark) return [open, ...spaced(elements, mode), close];
    const abbreviated: Piece[] = [mark, { value: elements.at(-1)!, mode }];
    if (elements.length === 2) return abbreviated;
    return ["(", ...spaced(elements.slice(0, -2), mode), " . ", ...abbreviated, ")"];
  }

  /** `(list 1 2)`, `(list* 1 2 3)`, `(cons 1 2)`, or a call of `vector`, `box` or `mcons`. */
  private call(data: Data): Piece[] {
    const callOf = (name: string, operands: Value[]): Piece[] => [
      `(${name} `,
      ...spaced(operands, "print"),
      ")",
    ];
    if (data.tag !== consTag) return callOf(data.tag.name, partsOf(data));
    const { elements, tail } = this.spine(data);
    if (fieldsOf(tail, nilTag)) return callOf("list", elements);
    return callOf(elements.length > 1 ? "list*" : "cons", [...elements, tail]);
  }

  /** A list's elements, up to a pair with a label or, in Racket, one of the other kind. */
  private spine(first: Data): { elements: Value[]; tail: Value } {
    const continues = (tail: Value): boolean =>
      !this.survey.cyclic.has(tail) &&
      (this.dialect === "racket" ? fieldsOf(tail, first.tag) : pairFields(tail)) !== undefined;
    const elements: Value[] = [];
    let tail: Value = first;
    do {
      const [car, cdr]: readonly Value[] = pairFields(tail)!;
      elements.push(contentsOf(car!));
      tail = contentsOf(cdr!);
    } while (continues(tail));
    return { elements, tail };
  }

  /** Racket's `(point 1 2)` and `#(struct:point 1 2)`, or Guile's `#<point x: 1 y: 2>`. */
  private record(record: Data, mode: Mode): Piece[] {
    refuseHashTable(record, "printing");
    const [name] = describeType(record.fields[0]!);
    if (name === "continuation-prompt-tag" && typeof record.fields[1] === "symbol")
      return [`#<${name}:${record.fields[1].description}>`];
    if (isOpaque(record)) return [`#<${name}>`];
    const fields = visibleFields(record);
    if (this.dialect === "racket") {
      const shown = fields.flatMap((value) => [" ", value === undefined ? "..." : { value, mode }]);
      return [mode === "print" ? `(${name}` : `#(struct:${name}`, ...shown, ")"];
    }
    let type = describeType(record.fields[0]!);
    while (type[2]) type = describeType(type[2]);
    const [rootName, , , , fieldNames] = type;
    const named = (elementsOf(fieldNames) as string[]).flatMap((field, index): Piece[] => [
      ` ${field}: `,
      { value: fields[index]!, mode: "write" },
    ]);
    return [`#<${rootName}`, ...named, ">"];
  }
}
