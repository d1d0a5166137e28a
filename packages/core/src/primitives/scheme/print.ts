// `display`, `write`, and Racket's `print`, which shows a value as an expression that builds it.
// A first walk finds the cycles, which get datum labels. Neither walk uses the host stack.
import { elementsOf } from "../../value/list.ts";
import { consTag, fieldsOf, nilTag, unit } from "../../value/tag.ts";
import { Char, Data, opaqueSort, Ref, type Value } from "../../value/value.ts";
import { checkStringLength } from "../text.ts";
import { writeCharacter, writeString, writeSymbol } from "./atoms.ts";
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

/** Text to emit, or a value. `quoted` is Racket's `print` underneath a quotation mark. */
type Piece = string | { readonly value: Value; readonly style: Style | "quoted" };

export function printValue(root: Value, style: Style, dialect: Dialect): string {
  const printer = new Printer(root, dialect);
  const pending: Piece[] = [{ value: root, style }];
  let text = "";
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") checkStringLength((text += piece).length);
    else for (const part of printer.piecesOf(piece).reverse()) pending.push(part);
  }
  return text;
}

/** A structure's fields, with `undefined` for each run of opaque ones that it inherits or adds. */
function visibleFields(record: Data): (Value | undefined)[] {
  const fields = record.fields.slice(1).map(contentsOf);
  let visible: (Value | undefined)[] = [];
  for (let type: Value = record.fields[0]!; type;) {
    const [, , parent, transparent, names] = describeType(type);
    const own = fields.splice(fields.length - elementsOf(names)!.length);
    if (transparent) visible = [...own, ...visible];
    else if (visible.length === 0 || visible[0] !== undefined) visible.unshift(undefined);
    type = parent;
  }
  return visible;
}

const isOpaque = (record: Data): boolean => {
  const visible = visibleFields(record);
  return visible.length === 1 && visible[0] === undefined;
};

const partsOf = (value: Data): Value[] =>
  isNamed(value, "record")
    ? visibleFields(value).filter((field) => field !== undefined)
    : value.fields.map(contentsOf);

/** Whether this is only immutable pairs and atoms, and so can have no cycle and can be quoted. */
function isPlainTree(root: Data): boolean {
  const pending = [root];
  for (let data = pending.pop(), size = 0; data; data = pending.pop()) {
    if (data.tag !== consTag && data.tag !== nilTag) return false;
    checkStringLength(++size);
    for (const field of data.fields) if (field instanceof Data) pending.push(field);
  }
  return true;
}

const abbreviations = new Map<Value, string>([
  [Symbol.for("quote"), "'"],
  [Symbol.for("quasiquote"), "`"],
  [Symbol.for("unquote"), ","],
  [Symbol.for("unquote-splicing"), ",@"],
  [Symbol.for("syntax"), "#'"],
]);

class Printer {
  /** The data that lie on a cycle, each with its label once it has been printed. */
  private readonly labels = new Map<Value, number | undefined>();
  private labelsUsed = 0;
  /** The data that no quotation can build. */
  private readonly constructed = new Set<Value>();

  constructor(
    root: Value,
    private readonly dialect: Dialect,
  ) {
    if (root instanceof Data && !isPlainTree(root)) this.survey(root);
  }

  private survey(root: Data): void {
    const finished = new Map<Data, boolean>();
    const pending = [{ data: root, leaving: false }];
    for (let task = pending.pop(); task; task = pending.pop()) {
      const { data } = task;
      if (task.leaving) {
        finished.set(data, true);
        const unquotable = isNamed(data, "record")
          ? !isOpaque(data)
          : data.tag === mutablePairTag || partsOf(data).some((part) => this.constructed.has(part));
        if (unquotable) this.constructed.add(data);
      } else if (!finished.has(data)) {
        finished.set(data, false);
        pending.push({ data, leaving: true });
        for (const part of partsOf(data).reverse()) {
          if (part instanceof Data) pending.push({ data: part, leaving: false });
        }
      } else if (!finished.get(data)) this.labels.set(data, undefined);
    }
  }

  piecesOf({ value, style }: Exclude<Piece, string>): Piece[] {
    if (value instanceof Ref) return [{ value: value.contents, style }];
    if (!(value instanceof Data)) return [this.atom(value, style)];
    const label = this.labels.get(value);
    if (label !== undefined) return [`#${label}#`];
    if (!this.labels.has(value)) return this.data(value, style);
    this.labels.set(value, this.labelsUsed);
    return [`#${this.labelsUsed++}=`, ...this.data(value, style)];
  }

  private atom(value: Exclude<Value, Data | Ref>, style: Style | "quoted"): string {
    if (typeof value === "boolean") return value ? "#t" : "#f";
    if (typeof value === "number" || typeof value === "bigint") return String(value);
    if (opaqueSort(value)) return "#<procedure>";
    if (typeof value === "string") {
      return style === "display" ? value : writeString(value, this.dialect);
    }
    if (value instanceof Char) {
      const { code } = value;
      return style === "display" ? String.fromCodePoint(code) : writeCharacter(code, this.dialect);
    }
    const name = (value as symbol).description!;
    if (style === "display" && this.dialect === "racket") return name;
    return `${style === "print" ? "'" : ""}${writeSymbol(name, this.dialect)}`;
  }

  private data(data: Data, style: Style | "quoted"): Piece[] {
    const racket = this.dialect === "racket";
    if (data.tag === unit.tag) return [racket ? "#<void>" : "#<unspecified>"];
    if (isNamed(data, "record")) return this.record(data, style);
    if (isNamed(data, "arguments")) return spaced("", partsOf(data), "", style, "\n");
    if (style === "print") {
      return this.constructed.has(data) ? this.call(data) : ["'", ...this.data(data, "quoted")];
    }
    if (data.tag === nilTag) return ["()"];
    if (data.tag === boxTag) return spaced("#&", partsOf(data), "", style);
    if (!pairFields(data)) return spaced("#(", partsOf(data), ")", style);

    const { elements, tail } = this.spine(data);
    const proper = fieldsOf(tail, nilTag) !== undefined;
    const mark = style === "quoted" && proper && abbreviations.get(elements.at(-2) ?? false);
    if (mark) {
      const last: Piece[] = [mark, { value: elements.at(-1)!, style }];
      if (elements.length === 2) return last;
      return [...spaced("(", elements.slice(0, -2), " . ", style), ...last, ")"];
    }
    const [open, close] = racket && data.tag === mutablePairTag ? "{}" : "()";
    const ending: Piece[] = proper ? [] : [" . ", { value: tail, style }];
    const pieces = spaced(open!, elements, "", style);
    pieces.push(...ending, close!);
    return pieces;
  }

  /** A list's elements, up to its end or to a pair that must be printed in its own right. */
  private spine(first: Data): { elements: Value[]; tail: Value } {
    const elements: Value[] = [];
    let tail: Value = first;
    do {
      const fields: readonly Value[] = (tail as Data).fields;
      elements.push(contentsOf(fields[0]!));
      tail = contentsOf(fields[1]!);
    } while (
      (this.dialect === "racket" ? fieldsOf(tail, first.tag) : pairFields(tail)) &&
      !this.labels.has(tail)
    );
    return { elements, tail };
  }

  private call(data: Data): Piece[] {
    if (data.tag !== consTag) return spaced(`(${data.tag.name} `, partsOf(data), ")", "print");
    const { elements, tail } = this.spine(data);
    if (fieldsOf(tail, nilTag)) return spaced("(list ", elements, ")", "print");
    return spaced(elements.length > 1 ? "(list* " : "(cons ", [...elements, tail], ")", "print");
  }

  private record(record: Data, style: Style | "quoted"): Piece[] {
    refuseHashTable(record, "printing");
    const [name, , , , fieldNames] = describeType(record.fields[0]!);
    if (isOpaque(record)) return [`#<${name}>`];
    const parts = visibleFields(record);
    if (this.dialect === "racket") {
      const open = style === "print" ? `(${name}` : `#(struct:${name}`;
      const shown = parts.flatMap((value) => [" ", value === undefined ? "..." : { value, style }]);
      return [open, ...shown, ")"];
    }
    const fields = (elementsOf(fieldNames) as string[]).flatMap((field, index): Piece[] => [
      ` ${field}: `,
      { value: parts[index]!, style: "write" },
    ]);
    return [`#<${name}`, ...fields, ">"];
  }
}

function spaced(
  open: string,
  values: readonly Value[],
  close: string,
  style: Style | "quoted",
  space = " ",
): Piece[] {
  const pieces: Piece[] = [open];
  for (const value of values) pieces.push(pieces.length > 1 ? space : "", { value, style });
  pieces.push(close);
  return pieces;
}

/** A value as the dialect's own top level shows it. */
export const showSchemeValue = (value: Value, dialect: Dialect): string =>
  printValue(value, dialect === "racket" ? "print" : "write", dialect);
