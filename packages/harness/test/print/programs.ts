import { readdirSync, readFileSync } from "node:fs";
import { engineNamed } from "../../src/index.ts";
import { defaultPlan, specimensOf } from "../../src/search.ts";
import { programOf } from "../running.ts";

export const machine = engineNamed("machine");

export function generated(generator, count, features = defaultPlan.features) {
  const specimens = specimensOf({ ...defaultPlan, generator, features, seed: 7 });
  return Array.from({ length: count }, (_, index) => specimens.at(index));
}

/** The examples in a folder, each with the output that a real implementation gave. */
export function examplesIn(language) {
  const folder = new URL(`../../../../examples/${language}/`, import.meta.url);
  const textOf = (name) => readFileSync(new URL(name, folder), "utf8");
  const names = readdirSync(folder);
  return names.flatMap((name) => {
    const out = name.replace(/\.\w+$/, ".out");
    if (name === out || !names.includes(out)) return [];
    return [{ name, term: programOf(textOf(name), language).term, output: textOf(out) }];
  });
}
