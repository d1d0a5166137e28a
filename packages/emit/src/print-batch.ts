import { printCBatch } from "./c/print-c.ts";
import type { Standalone } from "./standalone.ts";
import type { Target } from "./targets.ts";

/**
 * One file that runs the programs in turn. It prints `marker`, a plain word, before and after each,
 * which sets their output apart from whatever the implementation says for itself.
 */
export function printBatch(
  programs: readonly Standalone[],
  target: Target,
  marker: string,
): string {
  if (target === "c") return printCBatch(programs, marker);
  const flush = { racket: " (flush-output)", guile: " (force-output)", scheme: "" };
  const bodies = programs.map(({ body }) => {
    // SML compiles up to the semicolon, and gives its warnings, before it runs any of this.
    if (target === "sml") return `val () = print "${marker}"\n${body}\nval () = print "${marker}";`;
    const mark = `(display "${marker}")${flush[target]}`;
    return `${mark}\n${programs.length > 1 ? `(let ()\n${body})` : body}\n${mark}`;
  });
  return [...new Set(programs.flatMap(({ header }) => header)), ...bodies, ""].join("\n");
}
