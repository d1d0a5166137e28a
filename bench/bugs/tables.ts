import { tabulate } from "../../packages/cli/src/table.ts";
import { figure } from "../section.ts";
import type { Bug } from "./bug.ts";
import type { Catch } from "./hunts.ts";

export interface Hunted {
  readonly bug: Bug;
  /** One for each seed. A miss is `undefined`. */
  readonly catches: readonly (Catch | undefined)[];
}

const measures = ["programs", "seconds", "nodes"] as const;
const headings = ["Programs", "Seconds", "Nodes"];

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

const worst = (values: readonly number[]): number => Math.max(...values);

/** A miss counts as worse than any catch. */
const cells = (catches: Hunted["catches"], summary: typeof median): string[] =>
  measures
    .map((measure) => summary(catches.map((each) => each?.[measure] ?? Infinity)))
    .map((value) => (value === Infinity ? "missed" : figure(value)));

const found = (catches: Hunted["catches"]): string =>
  `${catches.filter((each) => each !== undefined).length} of ${catches.length}`;

function markdown(heading: readonly string[], rows: readonly string[][]): string {
  const table = [heading, heading.map(() => "---"), ...rows];
  return tabulate(table.map((row) => [...row.map((cell) => `| ${cell}`), "|"])).join("\n");
}

/** Each bug with its medians over the seeds, and then all the hunts together. */
export function tables(hunted: readonly Hunted[]): string {
  const all = hunted.flatMap(({ catches }) => catches);
  const rows = hunted.map(({ bug, catches }) => [
    `\`${bug.name}\``,
    bug.description,
    found(catches),
    ...cells(catches, median),
  ]);
  return [
    markdown(["Bug", "Mistake", "Found", ...headings], rows),
    markdown(
      [`${hunted.length} bugs, found in ${found(all)} hunts`, ...headings],
      [
        ["Median", ...cells(all, median)],
        ["Worst", ...cells(all, worst)],
      ],
    ),
  ].join("\n\n");
}
