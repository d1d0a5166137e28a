import { stripVTControlCharacters } from "node:util";

const widthOf = (cell: string): number => [...stripVTControlCharacters(cell)].length;

/** Lines with their columns aligned. Columns whose index is in `toRight` are aligned right. */
export function tabulate(
  rows: readonly (readonly string[])[],
  toRight: readonly number[] = [],
): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column] ?? ""))),
  );
  const padded = (cell: string, column: number): string => {
    const padding = " ".repeat(widths[column]! - widthOf(cell));
    return toRight.includes(column) ? padding + cell : cell + padding;
  };
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

/** A text with no character that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, "�");

/** The first line of a text, printable and cut to a width. */
export function clip(text: string, width: number): string {
  const characters = [...printable(text.slice(0, 2 * width + 1).split("\n")[0]!)];
  return characters.length > width
    ? `${characters.slice(0, width - 1).join("")}…`
    : characters.join("");
}

/** `1,234,567`. Loading the host's locale data for this would slow every start. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
