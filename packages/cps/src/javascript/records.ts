// The layout of closures and frames. Few shapes are used, so that the host can cache them all.
import type { Procedure, Variable } from "../normal-form/syntax.ts";

export type Layout = readonly string[];

export const closureLayout: Layout = ["a", "b", "c"];

const frameLayouts: readonly Layout[] = [["a"], ["a", "b", "c"], ["a", "b", "c", "d", "e"]];

export const frameLayout = (count: number): Layout =>
  frameLayouts.find(({ length }) => length >= count) ?? frameLayouts.at(-1)!;

/** Where a record keeps one of `count` values. Its last field takes the overflow, as an array. */
export function slot(layout: Layout, index: number, count: number): string {
  const last = layout.length - 1;
  if (count <= layout.length || index < last) return layout[index]!;
  return `${layout[last]}[${index - last}]`;
}

/** What to put in each field. */
export const fill = (layout: Layout, values: readonly string[]): string[] =>
  layout.map((_, index) =>
    index === layout.length - 1 && values.length > layout.length
      ? `[${values.slice(index).join()}]`
      : (values[index] ?? "0"),
  );

/** A closure need not hold itself: its code is given it. */
export const heldBy = ({ captured, variable }: Procedure): Variable[] =>
  captured.filter((each) => each !== variable);
