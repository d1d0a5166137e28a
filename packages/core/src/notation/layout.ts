// Documents, after Wadler's "A prettier printer". Each knows its width on one line, so laying out
// takes linear time, and no host stack.
export type Doc = string | Compound;

interface Compound {
  readonly kind: "join" | "group" | "nest" | "align" | "line";
  readonly parts: readonly Doc[];
  /** Infinite if it cannot be set on one line. */
  readonly width: number;
}

export const widthOf = (doc: Doc): number => (typeof doc === "string" ? doc.length : doc.width);

const compound = (kind: Compound["kind"], parts: readonly Doc[]): Doc => ({
  kind,
  parts,
  width: parts.reduce<number>((sum, part) => sum + widthOf(part), 0),
});

export const join = (...parts: readonly Doc[]): Doc => compound("join", parts);

/** One line if it fits. Otherwise each `line` in it, but not in an inner group, is a break. */
export const group = (...parts: readonly Doc[]): Doc => compound("group", parts);

/** Indents its breaks by two more columns. */
export const nest = (...parts: readonly Doc[]): Doc => compound("nest", parts);

/** Indents its breaks to the column where it starts. */
export const align = (...parts: readonly Doc[]): Doc => compound("align", parts);

/** `flat`, or else a break followed by `broken`. */
export const lineOr = (flat: string, broken = ""): Doc => ({
  kind: "line",
  parts: [flat, broken],
  width: flat.length,
});

export const line: Doc = { kind: "line", parts: [" ", ""], width: 1 };
export const newline: Doc = { kind: "line", parts: ["", ""], width: Infinity };

export const separated = (items: readonly Doc[], separator: Doc): Doc =>
  compound(
    "join",
    items.flatMap((item, index) => (index === 0 ? [item] : [separator, item])),
  );

/** As many items on each line as fit. */
export const filled = (items: readonly Doc[], separator = ""): Doc =>
  compound(
    "join",
    items.map((item, index) => (index === 0 ? item : join(separator, group(line, group(item))))),
  );

export const pageWidth = 100;

/** Deeper parts are indented no further, so that the text stays linear in the document's size. */
const deepestIndent = 56;

export function render(doc: Doc, width = pageWidth): string {
  const pending = [{ doc, indent: 0, flat: false }];
  let text = "";
  let column = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { doc } = next;
    let { indent, flat } = next;
    if (typeof doc === "string") {
      text += doc;
      column += doc.length;
    } else if (doc.kind === "line") {
      if (!flat) text += `\n${" ".repeat((column = Math.min(indent, deepestIndent)))}`;
      pending.push({ doc: doc.parts[flat ? 0 : 1]!, indent, flat });
    } else {
      if (doc.kind === "group") flat ||= column + doc.width <= width;
      else if (doc.kind === "nest") indent += 2;
      else if (doc.kind === "align") indent = column;
      for (const part of doc.parts.toReversed()) pending.push({ doc: part, indent, flat });
    }
  }
  return text;
}
