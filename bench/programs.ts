import { readFileSync } from "node:fs";
import { inRepository } from "./measure.ts";

/** For each program, the edits that give a size which the Redex model finishes in seconds. */
const smallSizes = {
  coroutines: [["size 3000000", "size 40"]],
  ctak: [
    ["size 27", "size 6"],
    ["size 18 9", "size 4 2"],
  ],
  generator: [["size 22", "size 5"]],
  queens: [["size 11", "size 4"]],
  reverse: [
    ["size 5000", "size 2"],
    ["count-up 100", "count-up 8"],
  ],
  fib: [["size 36", "size 11"]],
} as const;

export const programs = Object.entries(smallSizes).map(([name, edits]) => {
  const read = (extension: string): string =>
    readFileSync(inRepository(`bench/programs/${name}.${extension}`), "utf8");
  const source = read("rkt");
  const small = [...edits].reduce((text, [from, to]) => text.replace(from, to), source);
  return { name, source, output: read("out"), small, usesControl: name !== "fib" };
});

export const fiveEngines = ["msos", "denotational", "cps", "machine", "escape"] as const;
